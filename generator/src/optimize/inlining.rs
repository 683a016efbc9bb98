//! Which functions are small enough to be copied into their callers.

use crate::program::{Function, Op};

/// In operations, with those of the functions inlined into it.
const LARGEST_INLINED: usize = 300;

/// A function comes after those that it calls.
pub(crate) fn inlined(functions: &[Function]) -> Vec<bool> {
    let (mut sizes, mut is_inlined) = (Vec::<usize>::new(), Vec::new());
    for function in functions {
        let mut size = 0;
        function.body.walk(&mut |expr| {
            let callee = expr.callee().filter(|_| !matches!(expr.op, Op::Microword(_)));
            size += 1 + callee.filter(|&f| is_inlined[f]).map_or(0, |f| sizes[f]);
        });
        sizes.push(size);
        is_inlined.push(size <= LARGEST_INLINED && !function.rare);
    }
    is_inlined
}
