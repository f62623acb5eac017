import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Notice } from '../ui/notice.tsx';

/** A new record names the library's language, and a guess would stay in it for good. */
export function LanguageNotice(): VNode | null {
  const { words, profile } = useWorkbench();
  if (profile.language ?? profile.defaultLanguage) return null;
  return <Notice tone="warning">{words.intake.noLanguage}</Notice>;
}
