import { useContext, useLayoutEffect } from 'preact/hooks';
import { ShownContext } from '../file/context.ts';

/**
 * Acts on a character that is typed into no text box, as a scanner's is when the focus is elsewhere.
 * The character then goes to whichever box `act` gives the focus.
 */
export function useStrayKey(act: () => void): void {
  const isShown = useContext(ShownContext);
  useLayoutEffect(() => {
    if (!isShown) return undefined;
    function listen({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
      if (!/^\S$/u.test(key) || ctrlKey || metaKey || altKey) return;
      const isTyping = (target as Element).matches('textarea, input[type="text"]');
      if (!isTyping && !document.querySelector('dialog[open]')) act();
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
