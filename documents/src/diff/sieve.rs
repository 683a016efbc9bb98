//! Compares many variants of one spec with its manual, quickly.

use corewright_generator::{Model, Report};

use super::comparison::{Comparison, Effort};
use super::{Errata, Manual};

/// A manual, paired once with the entries of a spec.
pub struct Sieve {
    manual: Manual,
    partners: Vec<Vec<usize>>,
    /// For each instruction and micro-order, whether the manual says anything that is run.
    is_run: Vec<bool>,
}

impl Sieve {
    pub fn new(manual: Manual, model: &Model) -> Self {
        let comparison = Comparison::new(&manual, model, Errata::Apply, Effort::FirstFinding, None);
        let is_run = (0..model.instructions_and_orders().count()).map(|item| {
            let entries = comparison.entries_of(item);
            entries.iter().any(|entry| !entry.claims.is_empty() || entry.fact("time").is_some())
        });
        let (is_run, partners) = (is_run.collect(), comparison.partners);
        Self { manual, partners, is_run }
    }

    /// Whether anything unexplained is found in a variant. If it differs only in behaviour,
    /// `touched` says in which of [`Model::instructions_and_orders`], and only those are compared,
    /// with the claims that run whole steps.
    pub fn contradicts(&self, variant: &Model, touched: Option<&[bool]>) -> Result<bool, Report> {
        let (effort, partners) = match touched {
            Some(touched)
                if !self.manual.book.has_claims()
                    && !touched.iter().zip(&self.is_run).any(|(&a, &b)| a && b) =>
            {
                return Ok(false);
            }
            Some(touched) => (Effort::FirstInBehaviour(touched), Some(self.partners.clone())),
            None => (Effort::FirstFinding, None),
        };
        let comparison = Comparison::new(&self.manual, variant, Errata::Apply, effort, partners);
        Ok(comparison.run()?.has_unexplained())
    }
}
