/** Terms that mark a figure as not the radio's, in headings and in prose. */

/** A power, gain, frequency or length that goes by one of these is not the transmitter's. */
export const UNRELATED = `supply battery consumption consumed draw drawn dissipation dissipated thermal tdp heat heater
  poe psu adapter adaptor mains ac dc usb charger charging charge solar motor lamp bulb floodlight led laser optical display screen
  speaker audio anc volume siren ringer buzzer handling sound acoustic spl microphone idle standby sleep budget load voltage current
  rx receive receiver received sensitivity rssi snr sinr lna noise selectivity blocking rejection isolation vswr return evm
  aclr acpr papr dynamic spurious harmonic harmonics psd spectral coding processing fade
  bandwidth bw obw clock crystal xtal oscillator cpu mcu gpu processor memory ram bus sampling sample refresh pwm switching
  gnss gps offset deviation stability drift step raster resolution
  class index otherunit price cost weight mass temperature humidity stock year date`;

/** A length that goes by one of these is the size or the reach of something, and no distance from people. */
export const NOT_A_SEPARATION = `length width height depth diameter dia size sizes dimension dimensions dims thickness
  thick radius wavelength altitude elevation pitch footprint package packaging carton box enclosure housing case pcb board
  hole drop cable cord wire lead far near rff range coverage reach link hop los sight communication detection sensing
  read reading accuracy precision mounting mount aperture lens focal creepage`;
