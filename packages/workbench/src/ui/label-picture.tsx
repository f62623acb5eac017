import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** A label is shown as an image, where nothing in it can run or reach the page. */
export function LabelPicture({
  svg,
  text,
}: {
  readonly svg: Blob;
  readonly text: string;
}): VNode | null {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(svg);
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [svg]);
  return address ? <img class="label" src={address} alt={text} /> : null;
}
