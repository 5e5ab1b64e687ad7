/** The words of headings: their other spellings, their translations, and those that mark a column as not the radio's. */

/** The first word of each line stands for the rest. Accents are dropped before a word is looked up. */
export const SYNONYMS = `
  frequency freq frequencies frequence frequences frequenz frecuencia frequenza frequenzbereich sendefrequenz частота
  power pwr pout powers puissance leistung sendeleistung ausgangsleistung potencia potenza мощность
  gain gains gewinn antennengewinn ganancia guadagno ganho усиление
  antenna ant antenne antena
  distance distances dist abstand distancia distanza entfernung
  separation sep spacing gap separacion mindestabstand schutzabstand proximity standoff
  eirp pire
  erp par
  max maximum highest maximale maximal maxima
  min minimum minimale minima
  low lower lowest start from bottom
  high upper stop end top
  tolerance tol tolerances toleranz tolerancia tolleranza
  tx transmit transmitted transmitting emission emise
  average avg averaged rms mean moyenne mittlere
  incl including included includes inclusive with
  excl excluding excluded excludes without before
  loss losses pathloss attenuation perte pertes perdida perdidas dampfung verlust
  cable kabel feeder feedline coax
  output sortie salida
  conducted conduite conducida
  radiated rayonnee radiada strahlungsleistung
  duty tastverhaltnis tastgrad
  band bands bande banda
  limit limits lmt lim slimit plimit limitation requirement requriment limite grenzwert
  threshold thresholds pth
  margin headroom
  microphone mic
  density densite densidad leistungsdichte leistungsflussdichte
  number no nr qty count quantity num nombre anzahl numero liczba
  product products
  transmitters sender emetteurs transmisores nadajnikow
  result results resultat ergebnis resultado
  mode modes
  measured meas measurement measuring mesuree gemessene medida
  technology tech
  simultaneous simultaneously simultaneity concurrent concurrently colocated collocated colocation coexistence simul together gleichzeitig simultane simultaneo
  hardware hw
  software sw firmware fw
  version ver rev revision
  calculated calculation calc computed derived
  operating operation
  beamforming bf txbf
  stream streams nss
  effective net
  allowed allowable permitted permissible
  channel ch chan channels canal kanal
  total combined sum summed aggregate
  per each
  body corps korper cuerpo
  length longueur lange longitud
  width largeur breite ancho
  height hauteur hohe altura
  depth profondeur tiefe
  range portee reichweite alcance
  supply alimentation versorgung alimentacion
  consumption consommation verbrauch leistungsaufnahme consumo
  sensitivity sensibilite empfindlichkeit sensibilidad`;

/** Chinese and Japanese have no spaces, so these are found inside a heading. Longer terms stand before their parts. */
export const IDEOGRAPHS: readonly (readonly [pattern: RegExp, words: string])[] = [
  [/等效全向辐射功率|等效全向輻射功率|等価等方輻射電力|等価等方放射電力/g, 'eirp'],
  [/有效辐射功率|有效輻射功率|実効輻射電力|実効放射電力/g, 'erp'],
  [/功率密度|전력 ?밀도|電力密度|電力束密度/g, 'density'],
  [/功耗|消費電力|电源|電源/g, 'supply'],
  [/灵敏度|靈敏度|感度|接收|受信/g, 'rx'],
  [/安全距离|安全距離/g, 'safe distance'],
  [/通信距离|传输距离|通信距離/g, 'range'],
  [/带宽|頻寬|帯域幅/g, 'bandwidth'],
  [/주파수|频率|頻率|周波数/g, 'frequency'],
  [/출력|空中線電力|功率|電力|出力/g, 'power'],
  [/增益|利得|이득/g, 'gain'],
  [/안테나|天线|天線|アンテナ|空中線/g, 'antenna'],
  [/離隔|间隔|이격/g, 'separation'],
  [/评估|評估|評価/g, 'evaluation'],
  [/距离|距離|거리/g, 'distance'],
  [/容差|公差|許容偏差|许容偏差/g, 'tolerance'],
  [/线损|線損|ケーブル損失/g, 'cable loss'],
  [/占空比|デューティ比?/g, 'duty'],
  [/限值|限制值|기준|限度値|基準値/g, 'limit'],
  [/同时发射|同時発射|同時送信/g, 'simultaneous'],
  [/发射|發射|送信|输出|輸出/g, 'tx'],
  [/传导|傳導/g, 'conducted'],
  [/辐射|輻射|放射/g, 'radiated'],
  [/最大|최대/g, 'max'],
  [/数量|數量|数/g, 'number'],
  [/长度|宽度|高度|厚度|尺寸|寸法|長さ|幅|高さ/g, 'length'],
];

/** Words that change no meaning. */
export const FILLER = `of the at per for to in a an and given eq value level max tx rf peak average antenna typical rated
  declared operating nominal total source based time de du la l der des del`;

/** A power, gain, frequency or length that goes by one of these is not the transmitter's. */
export const UNRELATED = `supply battery consumption consumed draw drawn dissipation dissipated thermal tdp heat heater
  poe psu adapter adaptor mains ac dc usb charger charging charge solar motor lamp bulb floodlight led laser optical display screen
  speaker audio anc volume siren ringer buzzer handling sound acoustic spl microphone idle standby sleep budget load voltage current
  rx receive receiver received sensitivity rssi snr sinr lna noise selectivity blocking rejection isolation vswr return evm
  aclr acpr papr dynamic spurious harmonic harmonics psd spectral coding processing fade
  bandwidth bw obw clock crystal xtal oscillator cpu mcu gpu processor memory ram bus sampling sample refresh pwm switching
  gnss gps offset deviation stability drift step raster resolution
  class index price cost weight mass temperature humidity stock year date`;

/** A length that goes by one of these is the size or the reach of something, and no distance from people. */
export const NOT_A_SEPARATION = `length width height depth diameter dia size sizes dimension dimensions dims thickness
  thick radius wavelength altitude elevation pitch footprint package packaging carton box enclosure housing case pcb board
  hole drop cable cord wire lead far near rff range coverage reach link hop los sight communication detection sensing
  read reading accuracy precision mounting mount aperture lens focal creepage`;
