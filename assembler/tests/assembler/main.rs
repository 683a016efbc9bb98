//! The assembler's tests: each dialect, mistakes, limits, images, and the way back to source.

mod b5500;
mod cards;
mod documents;
mod images;
mod limits;
mod macros;
mod mistakes;
mod plain;
mod round_trip;
mod s360;
mod spurt;
mod support;
mod univac1108;
mod uyk7;
