//! Whole-product tests.

mod assembler;
mod b5500;
mod case_files;
mod debugger;
mod decoding;
mod diagnostics;
mod diff;
mod documents;
mod endings;
mod engines;
mod formats;
mod fuzz;
mod ibm2050;
mod ibm2050_random;
mod install;
mod language;
mod limits;
mod machines;
mod new_machine;
mod rebuild;
mod reference;
mod run;
mod s360;
mod support;
mod univac1108;
mod uyk7;
