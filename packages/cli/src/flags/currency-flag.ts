import { isCurrencyCode } from '@signatura/holdings/internal';
import { type Command, InvalidArgumentError } from 'commander';

function currencyFlag(typed: string): string {
  const code = typed.trim().toUpperCase();
  if (isCurrencyCode(code)) return code;
  throw new InvalidArgumentError('Give an ISO 4217 code, such as EUR.');
}

export function addCurrencyFlag(command: Command): void {
  const description = 'count in this currency, such as EUR; each copy is converted by itself';
  command.option('--in <currency>', description, currencyFlag);
}
