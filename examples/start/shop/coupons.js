const COUPONS = [{ code: 'SPRING', percent: 10, expires: Date.UTC(2030, 5, 1) }];

export function findCoupon(code) {
  for (const coupon of COUPONS) {
    if (coupon.code === code && coupon.expires > Date.now()) return coupon;
  }
  return null;
}
