/** Report templates list every option with a box before it. */

const TICKED = /[☒☑■⊠▣] ?(?=[\p{L}\d])/u;
const EVERY_TICK = new RegExp(TICKED, 'gu');
/** It runs to the next box, or to a note. */
const UNTICKED_OPTION = /[☐□] ?[\p{L}\d](?:(?!\(?\b(?:note|remark))[^☐□☒☑■⊠▣])*/giu;

export const hasTick = (text: string): boolean => TICKED.test(text);

export const withTickedOnly = (text: string): string => text.replace(UNTICKED_OPTION, '').replace(EVERY_TICK, '');
