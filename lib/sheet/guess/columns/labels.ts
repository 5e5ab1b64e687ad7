/** Headings of labels. They are whole phrases, best first: of `Product` and `Model`, the first names the device. */
import type { LabelRole } from '../../reading/index.ts';

export const LABELS: Partial<Record<LabelRole, string>> = {
  product: 'product|product id|device|model|sku|equipment|eut|dut|part|fcc part',
  variant: 'variant|product variant|model variant',
  radio: 'radio|radio id|radio module',
  simultaneous: `simultaneous|simultaneous set|simultaneous sets|simultaneous group|simultaneous transmission
    |simultaneous tx`,
  technology: `technology|technology mode|mode technology|radio technology|mode|operating mode|tx mode|test mode
    |rf function or mode|radio type|transmitter|protocol|modulation`,
  band: 'band|operating band|lte band|rf band|tx band',
  manufacturer: 'manufacturer|maker',
  fcc_id: 'fcc id|fccid',
  ic_id: 'ic id|icid|ic|ised id',
  hardware_version: 'hardware version|hardware|hvin',
  software_version: 'software version|software|fvin',
  description: 'description|product description',
};

/** Less sure than those, and so also carried through to the results under their own headings. */
export const LOOSE_LABELS: Partial<Record<LabelRole, string>> = {
  host: 'host|host product|host device|host model|high product|final product|parent product|used in|installed in',
  simultaneous: 'simultaneous incl|simultaneous tx group|simultaneous operating|simultaneous mode|tx simultaneous',
  technology: `rf technology|rf function|rf mode|wireless technology|rat|radio standard|band mode|mode band|type|function
    |module|modulation type|evolution mode`,
};
