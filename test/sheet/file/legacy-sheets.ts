/** Small invented sheets in many languages, for telling their encodings apart. */
import fc from 'fast-check';

export interface Language {
  readonly name: string;
  readonly encoding: string;
  readonly headings: readonly string[];
  readonly words: readonly string[];
}

const language = (name: string, encoding: string, headings: string, words: string): Language => ({
  name,
  encoding,
  headings: headings.split(','),
  words: words.split(','),
});

const ENGLISH_HEADINGS = 'Product,Frequency,Power,Gain,Distance,Notes';

const JAPANESE = [
  '製品名,周波数,送信出力,アンテナ利得,離隔距離,備考',
  '無線LAN,ハンディターミナル,充電台,内蔵アンテナ,親機,子機,屋外用,温度センサー,最大値,試作機,ゲートウェイ,同時送信あり',
] as const;

export const WESTERN: readonly Language[] = [
  language(
    'English',
    'windows-1252',
    ENGLISH_HEADINGS,
    '50 µW,±1 dB,mW/cm²,25 °C,902–928,Café,Jäger,±2°,µW/cm²,–40°C–85°C,“Pro”,it’s,Acme®,2×2,¼ wave,m³,Power¹,£5,Søren,Crème,Peña,µs±µs,A–B–C',
  ),
  language(
    'German',
    'windows-1252',
    'Gerät,Frequenz,Sendeleistung,Antennengewinn,Abstand,Erläuterung',
    'Zähler,Außengerät,Größe,Türöffner,Prüfling,Übertragung,am Körper,25 °C,±1 dB,mW/cm²,Funkmodul',
  ),
  language(
    'French',
    'windows-1252',
    'Modèle,Fréquence,Puissance émise,Gain,Séparation,Remarques',
    'Télécommande,Émetteur,éléments,boîtier,près du corps,créée,à côté,cœur,Détecteur,« intégré »,reçu',
  ),
  language(
    'Spanish and Portuguese',
    'windows-1252',
    'Estación,Frequência,Potência,Ganancia,Distância,Observações',
    'señal,módulo,transmissão,medição,portátil,¿móvil?,Nº 2,câmera,pequeño,AÇÃO',
  ),
  language(
    'Nordic and Italian',
    'windows-1252',
    'Produkt,Frekvens,Effekt,Forstærkning,Avstånd,Note',
    'Måler,trådløs,højttaler,sändare,lähetin,dør,unità,è attivo,più,così,nær',
  ),
];

export const OTHERS: readonly Language[] = [
  language('Japanese', 'shift_jis', ...JAPANESE),
  language('Japanese', 'euc-jp', ...JAPANESE),
  language(
    'Simplified Chinese',
    'gb18030',
    '产品名称,频率,发射功率,天线增益,距离,备注',
    '蓝牙耳机,无线路由器,网关,模块,内置天线,智能手表,最大值,室外,温度传感器,遥控器,同时发射,模式',
  ),
  language(
    'Traditional Chinese',
    'big5',
    '產品名稱,頻率,發射功率,天線增益,距離,備註',
    '藍牙耳機,無線路由器,閘道器,模組,內建天線,智慧手錶,最大值,室外,溫度感測器,遙控器,同時發射',
  ),
  language(
    'Korean',
    'euc-kr',
    '제품명,주파수,송신 출력,안테나 이득,이격 거리,비고',
    '블루투스,무선 공유기,게이트웨이,모듈,내장 안테나,스마트 워치,최대값,실외용,온도 센서,리모컨,동시 송신',
  ),
  language(
    'Russian',
    'windows-1251',
    'Изделие,Частота,Мощность,Усиление,Расстояние,Примечание',
    'Шлюз,Датчик,Счётчик воды,встроенная антенна,Рация,пульт,макс.,Роутер,на улице,МОДЕМ,Трекер №2',
  ),
  language(
    'Polish',
    'windows-1250',
    'Urządzenie,Częstotliwość,Moc,Zysk anteny,Odległość,Uwagi',
    'Słuchawki,moduł,czujnik dymu,antena wewnętrzna,przenośny,Bramka,łączność,ciepłomierz,wartość,pilot',
  ),
  language(
    'Czech',
    'windows-1250',
    'Zařízení,Kmitočet,Výkon,Zisk antény,Vzdálenost,Poznámka',
    'Vysílač,měřič tepla,čidlo,vnitřní anténa,přenosný,Brána,ovladač,sluchátka,při těle,průměr',
  ),
];

/** One to five rows, under headings in the language or in English. */
export function sheetsIn(
  { headings, words }: Language,
  headed: 'in the language' | 'in English',
): fc.Arbitrary<string> {
  const header = headed === 'in English' ? ENGLISH_HEADINGS.split(',') : headings;
  const row = fc
    .tuple(fc.constantFrom(...words), fc.constantFrom('915', '2412-2462'), fc.nat(30), fc.constantFrom('', ...words))
    .map(([product, frequency, power, note]) => [product, frequency, power, 2, 20, note]);

  return fc
    .tuple(fc.array(row, { minLength: 1, maxLength: 5 }), fc.constantFrom(',', ';', '\t', '|'))
    .map(([rows, separator]) => [header, ...rows].map((cells) => `${cells.join(separator)}\r\n`).join(''))
    .filter((sheet) => /[^\t-~]/.test(sheet));
}
