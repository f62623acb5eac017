import type { LibraryFunction } from '@signatura/holdings';
import type { Locale } from '@signatura/records';

interface ReadinessMessages {
  readonly names: Readonly<Record<LibraryFunction, string>>;
  readonly ready: Readonly<Record<'copies' | 'records', (ready: string, total: string) => string>>;
}

export const READINESS_MESSAGES: Readonly<Record<Locale, ReadinessMessages>> = {
  en: {
    names: {
      'online-catalogue': 'online-catalogue',
      circulation: 'circulation',
      'serials-register': 'serials-register',
      'inventory-book': 'inventory-book',
    },
    ready: {
      copies: (ready, total) => `${ready} of ${total} copies ready`,
      records: (ready, total) => `${ready} of ${total} records ready`,
    },
  },
  bg: {
    names: {
      'online-catalogue': 'онлайн каталог',
      circulation: 'заемане',
      'serials-register': 'регистрация на периодика',
      'inventory-book': 'инвентарна книга',
    },
    ready: {
      copies: (ready, total) => `готови екземпляри: ${ready} от ${total}`,
      records: (ready, total) => `готови записи: ${ready} от ${total}`,
    },
  },
};
