//! What a function may do that matters to a step which calls it.

use crate::optimize::fetch::Fetch;
use crate::program::{Expr, Function, Op};

#[derive(Clone, Copy, Default)]
pub(super) struct Conduct {
    /// It uses the time or the position, or may be abandoned, so those must be put away for it.
    pub looks: bool,
    pub moves: bool,
    /// It may change a steady register.
    pub unsettles: bool,
    /// It may store into a cell that was decoded.
    pub stores: bool,
    /// It changes something besides its locals.
    pub acts: bool,
    /// Its own body has a loop or a `try`.
    pub has_regions: bool,
}

/// A function comes after those that it calls.
pub(super) fn of_all(functions: &[Function], fetch: &Fetch) -> Vec<Conduct> {
    let mut all = Vec::new();
    for function in functions {
        let mut whole = Conduct::default();
        function.body.walk(&mut |expr| {
            let own = of_operation(expr, &all, fetch);
            whole.looks |= own.looks;
            whole.moves |= own.moves;
            whole.unsettles |= own.unsettles;
            whole.stores |= own.stores;
            whole.acts |= own.acts;
            whole.has_regions |= matches!(expr.op, Op::Loop { .. } | Op::For { .. } | Op::Try);
        });
        all.push(whole);
    }
    all
}

/// Apart from its operands.
pub(super) fn of_operation(expr: &Expr, callees: &[Conduct], fetch: &Fetch) -> Conduct {
    let access = |cells: std::ops::Range<usize>, acts: bool| {
        let is_position = fetch.position.iter().any(|cell| cells.contains(cell));
        let unsettles = acts && fetch.steady.range(cells).next().is_some();
        Conduct {
            looks: is_position,
            moves: acts && is_position,
            unsettles,
            acts,
            ..Conduct::default()
        }
    };
    let acting = Conduct { acts: true, ..Conduct::default() };
    match expr.op {
        Op::Register(cell) => access(cell..cell + 1, false),
        Op::SetRegister(cell) => access(cell..cell + 1, true),
        Op::Element(array) => access(array.cells(), false),
        Op::SetElement(array) => access(array.cells(), true),
        Op::Store { memory, .. } | Op::Copy(memory) => Conduct { stores: memory == 0, ..acting },
        Op::Service(_) => Conduct { looks: true, stores: true, ..acting },
        Op::Dispatch { .. } | Op::Microword(_) => {
            Conduct { looks: true, moves: true, unsettles: true, stores: true, ..acting }
        }
        Op::Call(callee) | Op::Unpack { function: callee, .. } => callees[callee],
        Op::Elapse | Op::Now | Op::Abandon | Op::Fault(_) => Conduct { looks: true, ..acting },
        // A loop that never ends is a fault.
        Op::Loop { .. } | Op::For { .. } => Conduct { looks: true, ..acting },
        _ => Conduct::default(),
    }
}
