//! Two's complement, where it differs from plain bits.

use super::{Host, is_negative, mask, plain, sign_bit};

#[inline(always)]
fn negate_if<W: Host>(negative: bool, a: W, width: u32) -> W {
    if negative { plain::subtract(W::ZERO, a, width) } else { a }
}

#[inline(always)]
pub fn magnitude<W: Host>(a: W, width: u32) -> W {
    negate_if(is_negative(a, width), a, width)
}

/// 1 if the sum does not fit, and else 0. The host's own flag tells it for the commonest width.
#[inline(always)]
pub fn add_overflows<W: Host>(a: W, b: W, width: u32) -> W {
    W::from(match width {
        32 => (a.low_32() as i32).overflowing_add(b.low_32() as i32).1,
        _ => is_negative(!(a ^ b) & (a.plus(b) ^ a), width),
    })
}

#[inline(always)]
pub fn subtract_overflows<W: Host>(a: W, b: W, width: u32) -> W {
    W::from(match width {
        32 => (a.low_32() as i32).overflowing_sub(b.low_32() as i32).1,
        _ => is_negative((a ^ b) & (a.minus(b) ^ a), width),
    })
}

#[inline(always)]
pub fn divide<W: Host>(a: W, b: W, width: u32) -> W {
    let quotient = plain::divide(magnitude(a, width), magnitude(b, width), width);
    negate_if(is_negative(a ^ b, width), quotient, width)
}

#[inline(always)]
pub fn remainder<W: Host>(a: W, b: W, width: u32) -> W {
    let remainder = plain::remainder(magnitude(a, width), magnitude(b, width), width);
    negate_if(is_negative(a, width), remainder, width)
}

/// Copies the sign into every higher bit of the host integer; the caller masks to its new width.
#[inline(always)]
pub fn extend<W: Host>(a: W, width: u32) -> W {
    (a << (W::BITS - width)).shift_right_signed(W::BITS - width)
}

/// Fills with the sign, which suits ones' complement too.
#[inline(always)]
pub fn shift_right<W: Host>(a: W, count: W, width: u32) -> W {
    let count = count.min(W::from(W::BITS - 1)).low_32();
    extend(a, width).shift_right_signed(count) & mask(width)
}

/// Plain bits that sort as the number does. In ones' complement, minus zero sorts below plus zero.
#[inline(always)]
pub fn rank<W: Host>(a: W, width: u32) -> W {
    a ^ sign_bit(width)
}
