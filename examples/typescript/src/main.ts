import nil from 'nil.macro';
import { Format, loans, type Loan } from './loans';

function summary(loan: Loan): string {
  const title: string = nil(loan.book.title, 'A lost book');
  const format: Format = nil(loan.book.format, Format.Print);
  const due: string = nil(loan.due.toISOString().slice(0, 10), 'never');
  const fine: number | undefined = nil(loan.fine.days * loan.fine.perDay);
  return `${title} (${format}): due ${due}, fine ${fine ?? 'unknown'}`;
}

function reminder(loan: Loan): string {
  const email = nil.probe(loan.member.contact.email);
  return email.found ? `write to ${email.value}` : `no reminder: ${email.at} is ${email.value}`;
}

const authorsOf = nil.scope((all: Loan[]) => {
  const names: string[] = [];
  for (const loan of all) for (const name of loan.book.authors) names.push(name);
  return names;
});

for (const loan of loans) console.log(`${summary(loan)}; ${reminder(loan)}`);
console.log(`Authors: ${nil(authorsOf(loans).join(', '), 'none')}`);
