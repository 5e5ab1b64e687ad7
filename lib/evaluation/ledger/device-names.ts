/** Numbers devices by their names, and knows which devices' rows may belong to others as well. */
import { detached } from '../../memo.ts';
import { ANY_HOST, type SheetRow } from '../../sheet/index.ts';
import { deviceKey } from '../device-key.ts';
import { NameTable } from './name-table.ts';

/** A product or variant that is no device of its own, but part of all the others. */
const EVERY =
  /^(?:all|any|both|common|shared|every|base|global|\*)(?: (?:to )?(?:all )?(?:variants?|models?|skus?|versions?|regions?|products?|devices?|radios?|hardware|platform|unit|board))?$/i;
/** The plus of `Hub+` or `Hub+10` is part of a name. A key ignores the spaces that are left around a part. */
const LIST_SEPARATOR = /[,;/&]|\+(?=\D)|\band\b/;

/** The key of a product whose name is all spaces. */
export const NO_NAME = ' ';

/** Bounds the work for one device. No product has more parts than this, so a sum over more is left incomplete. */
export const MOST_SHARED = 64;

export class DeviceNames {
  readonly #keys = new NameTable();
  /** As first spelt. Ids start at 1. */
  readonly #products = [''];
  readonly #variants = new Map<number, string>();
  readonly #hosts = new Map<number, string>();
  /** Devices whose rows may be shared, by the key of those that they may be shared with. */
  readonly #shared = new Map<string, number[]>();

  get size(): number {
    return this.#products.length - 1;
  }

  /** A new device gets the next id. */
  idOf({ product, variant, host }: SheetRow): number {
    const key = deviceKey(product, variant);
    const device = this.#keys.idOf(key || NO_NAME);
    if (device > this.size) {
      this.#products.push(key === product && key ? this.#keys.nameOf(device) : detached(product));
      if (variant) this.#variants.set(device, detached(variant));
      this.#noteSharing(device, product, variant);
    }
    if (host && !this.#hosts.has(device)) {
      this.#hosts.set(device, detached(host));
      this.#share(host === ANY_HOST ? EVERY_PRODUCT : hostKey(host, variant), device);
    }
    return device;
  }

  productOf(device: number): string {
    return this.#products[device] ?? '';
  }

  variantOf(device: number): string {
    return this.#variants.get(device) ?? '';
  }

  /** Devices whose rows the sheet says, or hints, are part of this one. */
  sharedWith(device: number): number[] {
    if (this.#shared.size === 0) return [];
    const [product, variant, host] = [this.productOf(device), this.variantOf(device), this.#hosts.get(device)];
    const keys = [EVERY_PRODUCT, deviceKey(product, '*'), deviceKey(product, variant)];
    if (host) keys.push(hostKey(host, variant));
    return [...new Set(keys.flatMap((key) => this.#shared.get(key) ?? []))].filter((other) => other !== device);
  }

  /** The same product with no variant, which may be a base model or may be the part that all variants share. */
  baseOf(device: number): number | undefined {
    if (!this.#variants.has(device)) return undefined;
    return this.#keys.find(deviceKey(this.productOf(device), '') || NO_NAME) || undefined;
  }

  #noteSharing(device: number, product: string, variant: string): void {
    if (EVERY.test(product)) this.#share(EVERY_PRODUCT, device);
    else if (variant && EVERY.test(variant)) this.#share(deviceKey(product, '*'), device);
    else if (variant && LIST_SEPARATOR.test(variant)) {
      for (const part of variant.split(LIST_SEPARATOR)) this.#share(deviceKey(product, part), device);
    } else if (!variant && LIST_SEPARATOR.test(product)) {
      for (const part of product.split(LIST_SEPARATOR)) this.#share(deviceKey(part, ''), device);
    }
  }

  #share(key: string, device: number): void {
    const devices = this.#shared.get(key);
    if (!devices) this.#shared.set(detached(key), [device]);
    // One more than is summed shows that there are too many, even to a device that is itself among them.
    else if (devices.length <= MOST_SHARED + 1) devices.push(device);
  }
}

/** No device's key starts with a line break. */
const EVERY_PRODUCT = '\n';
const hostKey = (host: string, variant: string): string => `\n${deviceKey(host, variant)}`;
