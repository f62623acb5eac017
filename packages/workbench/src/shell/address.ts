import { useEffect, useState } from 'preact/hooks';
import type { Messages } from '../messages/index.ts';

export type ViewName = keyof Messages['views'];

export function goTo(view: ViewName): void {
  location.hash = view;
}

/** The view that the address names, so that Back and bookmarks work. */
export function useAddress(): string {
  const read = (): string => location.hash.slice(1);
  const [address, setAddress] = useState(read);
  useEffect(() => {
    const control = new AbortController();
    addEventListener('hashchange', () => setAddress(read), control);
    setAddress(read);
    return () => control.abort();
  }, []);
  return address;
}
