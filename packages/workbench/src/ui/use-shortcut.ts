import { useEffect } from 'preact/hooks';

/**
 * Acts on Ctrl (or ⌘) with a key. The key goes by its place, so a Cyrillic layout makes no
 * difference. Nothing happens behind a dialog.
 */
export function useShortcut(
  code: string,
  act: (event: KeyboardEvent) => void,
  { whileTyping = false } = {},
): void {
  useEffect(() => {
    function listen(event: KeyboardEvent): void {
      // A Serbian Latin keyboard has Z and Y the other way round.
      const pressed = /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
      if (pressed !== code || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      const isTyping = (event.target as Element).matches('textarea, input:not([type="checkbox"])');
      if (isTyping && !whileTyping) return;
      event.preventDefault();
      if (!document.querySelector('dialog[open]')) act(event);
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
