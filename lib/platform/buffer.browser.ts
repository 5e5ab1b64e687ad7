/** The bundler puts this wherever the engine or a library names Node's global `Buffer`. */
export { Buffer } from 'buffer';
