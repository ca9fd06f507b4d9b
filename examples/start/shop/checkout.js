import { findCoupon } from './coupons.js';

export function banner(code) {
  const coupon = findCoupon(code);
  return coupon ? `${coupon.percent}% off` : 'No such coupon';
}

export function total(price, code) {
  const coupon = findCoupon(code);
  return price * (1 - coupon.percent / 100);
}
