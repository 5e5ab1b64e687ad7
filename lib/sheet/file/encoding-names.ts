/** The standard name of an encoding that the platform can decode. */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    return undefined;
  }
}

export const isKnownEncoding = (label: string): boolean => encodingName(label) !== undefined;
