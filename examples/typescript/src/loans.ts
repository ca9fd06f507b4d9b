export enum Format {
  Print = 'print',
  Audio = 'audio',
}

export interface Member {
  name: string;
  contact?: { email: string | null };
}

export interface Loan {
  book: { title: string; format?: Format; authors?: string[] } | null;
  member?: Member;
  due?: Date;
  fine?: { days: number; perDay?: number };
}

export const loans: Loan[] = [
  {
    book: { title: 'Kindred', format: Format.Audio, authors: ['Butler'] },
    member: { name: 'Ada', contact: { email: 'ada@example.com' } },
    due: new Date('2031-03-01'),
    fine: { days: 4, perDay: 0.5 },
  },
  { book: { title: 'Beowulf' }, member: { name: 'Linus' }, fine: { days: 0, perDay: 0.5 } },
  { book: null, fine: { days: 9 } },
];
