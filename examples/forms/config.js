// An incomplete JSON config, where a blank string means "not set" and a quantity of 0 is a real answer.
import nil from 'nil.macro';

const config = JSON.parse(`{
  "shop": { "name": "  ", "currency": "NOK", "banner": "" },
  "reorder": { "quantity": 0, "supplier": null }
}`);

const isBlank = (value) => typeof value === 'string' && value.trim() === '';

console.log('name:', nil.using(isBlank, config.shop.name, 'Unnamed shop'));
console.log('currency:', nil.using(isBlank, config.shop.currency.toLowerCase(), 'eur'));
console.log('banner:', nil.using(isBlank, config.shop.banner.toUpperCase(), 'none'));
console.log('quantity:', nil.using(isBlank, config.reorder.quantity, 10));
console.log('supplier:', nil.strict(config.reorder.supplier.name, 'none'));

try {
  nil.strict(config.reorder.quantty, 10);
} catch (error) {
  console.log(error.message);
}
