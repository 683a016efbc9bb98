//! Expressions that have a value, as Rust.

use corewright_runtime::word::mask;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::body::Body;
use super::{host, unsuffixed};
use crate::program::{Array, Binary, Comparison, Expr, Op, Unary};

/// Rust, and whether it can stand beside any operator without brackets.
pub(super) struct Piece {
    pub tokens: TokenStream,
    is_atom: bool,
}

fn atomic(tokens: TokenStream) -> Piece {
    Piece { tokens, is_atom: true }
}

fn compound(tokens: TokenStream) -> Piece {
    Piece { tokens, is_atom: false }
}

impl Piece {
    pub fn atom(self) -> TokenStream {
        let tokens = self.tokens;
        if self.is_atom { tokens } else { quote!((#tokens)) }
    }

    pub fn inverted(self) -> TokenStream {
        let atom = self.atom();
        quote!(!#atom)
    }

    /// From the host integer of one width to that of another.
    fn converted(self, from: u32, to: u32) -> Self {
        if (from > 64) == (to > 64) {
            return self;
        }
        let (atom, host) = (self.atom(), host(to));
        compound(quote!(#atom as #host))
    }
}

/// Whether it reads better as a Rust `bool` than as an integer.
fn is_logical(expr: &Expr) -> bool {
    match expr.op {
        Op::Compare(_) | Op::Protection(_) | Op::Seldom | Op::Try => true,
        Op::Binary(Binary::Xor) => expr.width == 1 && expr.operands[1].as_constant() == Some(1),
        Op::If if expr.operands[0].op == Op::Seldom => false,
        Op::If if expr.width == 1 && !expr.operands.iter().any(Expr::diverges) => {
            expr.operands[1].as_constant() == Some(1) || expr.operands[2].as_constant() == Some(0)
        }
        _ => false,
    }
}

impl Body<'_> {
    pub fn value(&mut self, expr: &Expr) -> TokenStream {
        self.piece(expr).tokens
    }

    pub fn atom(&mut self, expr: &Expr) -> TokenStream {
        self.piece(expr).atom()
    }

    /// For a context that fixes the type, so that a constant needs no suffix.
    pub fn bare(&mut self, expr: &Expr) -> TokenStream {
        self.bare_piece(expr).tokens
    }

    fn bare_piece(&mut self, expr: &Expr) -> Piece {
        match expr.as_constant().map(|value| self.emitter.number(value, "")) {
            Some(number) => atomic(quote!(#number)),
            None => self.piece(expr),
        }
    }

    /// As a Rust `bool`.
    pub fn condition(&mut self, expr: &Expr) -> Piece {
        let operands = expr.operands.as_slice();
        match expr.op {
            Op::Compare(comparison) => {
                let (left, right) =
                    self.as_signed(&operands[0], &operands[1]).unwrap_or_else(|| {
                        (self.atom(&operands[0]), self.bare_piece(&operands[1]).atom())
                    });
                compound(match comparison {
                    Comparison::Equal => quote!(#left == #right),
                    Comparison::Unequal => quote!(#left != #right),
                    Comparison::Less => quote!(#left < #right),
                    Comparison::AtMost => quote!(#left <= #right),
                    Comparison::Greater => quote!(#left > #right),
                    Comparison::AtLeast => quote!(#left >= #right),
                })
            }
            Op::Protection(kind) => {
                let name = format_ident!("{}", kind.signature().0);
                let values: Vec<_> = operands.iter().map(|value| self.bare(value)).collect();
                atomic(quote!(protection::#name(#(#values),*)))
            }
            Op::Seldom => self.condition(&operands[0]),
            Op::Try => {
                let attempt = self.attempt(&operands[0]);
                atomic(quote!((#attempt)))
            }
            Op::Binary(_) if is_logical(expr) => compound(self.condition(&operands[0]).inverted()),
            Op::If if is_logical(expr) => {
                let first = self.condition(&operands[0]).atom();
                let is_either = operands[1].as_constant() == Some(1);
                let second = self.condition(&operands[if is_either { 2 } else { 1 }]).atom();
                compound(if is_either {
                    quote!(#first || #second)
                } else {
                    quote!(#first && #second)
                })
            }
            _ => {
                let value = self.atom(expr);
                compound(quote!(#value != 0))
            }
        }
    }

    /// The host compares two's complement numbers in fewer instructions than their ranks.
    fn as_signed(&mut self, left: &Expr, right: &Expr) -> Option<(TokenStream, TokenStream)> {
        let number = |rank: &Expr| match rank.op {
            Op::Unary(Unary::TwosRank) if rank.width <= 64 => Some(rank.operands[0].clone()),
            Op::Constant(_) => Some(rank.clone().unary(Unary::TwosRank)),
            _ => None,
        };
        let [left, right] = [number(left)?, number(right)?].map(|number| {
            let (value, width) = (self.value(&number), unsuffixed(number.width));
            quote!((twos::extend(#value, #width) as i64))
        });
        Some((left, right))
    }

    fn piece(&mut self, expr: &Expr) -> Piece {
        let (operands, width, emitter) = (expr.operands.as_slice(), expr.width, self.emitter);
        if is_logical(expr) {
            let condition = self.condition(expr).atom();
            return compound(quote!(#condition as u64));
        }
        match expr.op {
            Op::Constant(value) => {
                let number = emitter.number(value, &format!("_{}", host(width)));
                atomic(quote!(#number))
            }
            Op::Local(local) => {
                let name = self.local(local);
                atomic(quote!(#name))
            }
            Op::Register(cell) => {
                let name = &emitter.names.cells[cell];
                atomic(quote!(s.registers[reg::#name]))
            }
            Op::Element(_) | Op::Table(_) | Op::Load { .. } | Op::Mismatch(_) => {
                let tokens = self.storage(expr);
                Piece { is_atom: !matches!(expr.op, Op::Mismatch(_)), tokens }
            }
            Op::Store { .. } | Op::Copy(_) => {
                let is_hit = self.storage(expr);
                compound(quote!(#is_hit as u64))
            }
            Op::Slice(shift) => {
                let (whole, count) = (&operands[0], unsuffixed(shift));
                let mut piece = self.piece(whole);
                if shift > 0 {
                    let atom = piece.atom();
                    piece = compound(quote!(#atom >> #count));
                }
                piece = piece.converted(whole.width, width);
                if shift + width < whole.width { self.masked(piece, width) } else { piece }
            }
            Op::ExtendSign => {
                let value = self.piece(&operands[0]).converted(operands[0].width, width).tokens;
                let from = unsuffixed(operands[0].width);
                self.masked(atomic(quote!(twos::extend(#value, #from))), width)
            }
            Op::Join => {
                let [left, right] = [0, 1].map(|side| {
                    self.piece(&operands[side]).converted(operands[side].width, width).atom()
                });
                let shift = unsuffixed(operands[1].width);
                compound(quote!(#left << #shift | #right))
            }
            Op::Unary(operator) => self.operator(operator.path(), expr),
            Op::Binary(operator) => self.binary(operator, expr),
            Op::Intrinsic(_) => atomic(self.slot_operation(expr)),
            Op::Now => atomic(quote!(s.system.clock.read())),
            Op::Call(_) | Op::Service(_) | Op::Dispatch { .. } | Op::Microword(_) => {
                atomic(self.call(expr))
            }
            _ => compound(self.control(expr, true)),
        }
    }

    fn masked(&self, piece: Piece, width: u32) -> Piece {
        if width == 64 || width == 128 {
            return piece;
        }
        let (atom, bits) = (piece.atom(), self.emitter.number(mask(width), ""));
        compound(quote!(#atom & #bits))
    }

    fn binary(&mut self, operator: Binary, expr: &Expr) -> Piece {
        let (left, right, width) = (&expr.operands[0], &expr.operands[1], expr.width);
        let is_short_shift = right.as_constant().is_some_and(|count| count < width.into());
        let is_plain = matches!(
            operator,
            Binary::And | Binary::Or | Binary::Xor | Binary::Add | Binary::Subtract
        );
        let is_shift = matches!(operator, Binary::ShiftLeft | Binary::ShiftRight);
        if is_shift && !is_short_shift && right.width <= 6 && width <= 64 {
            // The host's shift ignores the higher bits of a count anyway.
            let (a, b) = (self.atom(left), self.atom(right));
            return match operator {
                Binary::ShiftLeft => self.masked(compound(quote!(#a << (#b & 63))), width),
                _ => compound(quote!(#a >> (#b & 63))),
            };
        }
        if !(is_plain || is_short_shift && is_shift) {
            return self.operator(operator.path(), expr);
        }
        let (a, b) = (self.atom(left), self.bare_piece(right).atom());
        match operator {
            Binary::And => compound(quote!(#a & #b)),
            Binary::Or => compound(quote!(#a | #b)),
            Binary::Xor => compound(quote!(#a ^ #b)),
            Binary::ShiftRight => compound(quote!(#a >> #b)),
            Binary::ShiftLeft => self.masked(compound(quote!(#a << #b)), width),
            Binary::Add => self.masked(atomic(quote!(#a.wrapping_add(#b))), width),
            _ => self.masked(atomic(quote!(#a.wrapping_sub(#b))), width),
        }
    }

    /// A call of the runtime's function for it.
    fn operator(&mut self, path: &str, expr: &Expr) -> Piece {
        let path = path.split("::").map(|name| format_ident!("{}", name.trim()));
        let operands: Vec<_> = expr
            .operands
            .iter()
            .map(|operand| self.piece(operand).converted(operand.width, expr.width).tokens)
            .collect();
        let width = unsuffixed(expr.width);
        atomic(quote!(#(#path)::*(#(#operands,)* #width)))
    }

    /// An index that the compiler can see is within its type, which often saves the bounds check.
    pub fn index(&mut self, index: &Expr) -> Piece {
        let piece = self.piece(index);
        if index.as_constant().is_some() { piece } else { self.masked(piece, index.width) }
    }

    /// An operation on an array of registers, a table or a memory.
    pub fn storage(&mut self, expr: &Expr) -> TokenStream {
        let (operands, emitter) = (expr.operands.as_slice(), self.emitter);
        let stores = matches!(expr.op, Op::SetElement(_) | Op::Store { .. });
        let value = stores.then(|| self.value(&operands[0]));
        let indexes: Vec<_> =
            operands[usize::from(stores)..].iter().map(|index| self.index(index)).collect();
        let mut indexes: Vec<_> = indexes.into_iter().map(Piece::atom).collect();
        match expr.op {
            Op::Element(array) | Op::SetElement(array) => {
                self.element(array, operands[operands.len() - 1].width, indexes.remove(0), value)
            }
            Op::Table(table) => {
                let name = &emitter.names.tables[table];
                quote!(storage::load(&#name, #(#indexes)*))
            }
            Op::Load { memory, count } | Op::Store { memory, count } => {
                let name = &emitter.names.memories[memory];
                let action = format_ident!("{}_{name}", if stores { "store" } else { "load" });
                let cell_width = emitter.spec.description.memories[memory].width;
                let (width, cells) = (cell_width * count, unsuffixed(count));
                let (value, host) = (value.iter(), host(width));
                match (count, cell_width) {
                    (1, _) => quote!(State::#action(#(#value,)* #(#indexes)*, s)),
                    (..=8, 8) => {
                        let action = format_ident!("{action}_bytes");
                        quote!(State::#action::<#cells>(#(#value,)* #(#indexes)*, s))
                    }
                    _ if stores => {
                        let action = format_ident!("{action}_span");
                        quote!(State::#action::<#cells>(#(u128::from(#value),)* #(#indexes)*, s))
                    }
                    _ => {
                        let action = format_ident!("{action}_span");
                        quote!((State::#action::<#cells>(#(#indexes)*, s) as #host))
                    }
                }
            }
            Op::Copy(memory) | Op::Mismatch(memory) => {
                let kind = if matches!(expr.op, Op::Copy(_)) { "copy" } else { "mismatch" };
                let action = format_ident!("{kind}_{}", emitter.names.memories[memory]);
                quote!(State::#action(#(#indexes,)* s))
            }
            _ => quote!(),
        }
    }

    fn element(
        &self,
        array: Array,
        index_width: u32,
        index: TokenStream,
        value: Option<TokenStream>,
    ) -> TokenStream {
        let (first, count) = (&self.emitter.names.cells[array.first], unsuffixed(array.count));
        let always_fits = mask::<u128>(index_width) < array.count.into();
        match (value, always_fits) {
            (Some(value), _) if array.cells().any(|cell| self.emitter.is_steady(cell)) => {
                quote!(State::set_steady(#value, reg::#first, #count, #index, s))
            }
            (None, true) => quote!(s.registers[reg::#first + #index as usize]),
            (Some(value), true) => quote!(s.registers[reg::#first + #index as usize] = #value),
            (None, false) => quote!(State::element(reg::#first, #count, #index, s)),
            (Some(value), false) => {
                quote!(State::set_element(#value, reg::#first, #count, #index, s))
            }
        }
    }
}
