//! Finds the few rules that can fire, without looking at the others.

use crate::code::Word;
use crate::fuzzy::model::{Condition, Proposition, Subject, System};

pub struct Sieve {
    /// An input and one of its terms, with the rules that cannot fire while its degree is 0.
    needs: Vec<(usize, usize, Word)>,
    all: Word,
    passed: Word,
}

impl Sieve {
    pub fn new(system: &System) -> Self {
        let mut needs: Vec<Vec<Option<Word>>> =
            system.inputs.iter().map(|input| vec![None; input.terms.len()]).collect();
        for (index, rule) in system.rules.iter().enumerate() {
            each_needed(&rule.condition, &mut |input, term| {
                needs[input][term].get_or_insert_with(|| Word::zeros(system.rules.len())).set(index, true);
            });
        }
        let of_input = |(input, terms): (usize, Vec<Option<Word>>)| {
            terms.into_iter().enumerate().filter_map(move |(term, rules)| Some((input, term, rules?)))
        };
        let all: Word = system.rules.iter().map(|_| true).collect();
        Self { needs: needs.into_iter().enumerate().flat_map(of_input).collect(), passed: all.clone(), all }
    }

    /// `degrees` are those of each input's terms.
    pub fn pass(&mut self, degrees: &[Vec<f64>]) -> &Word {
        self.passed.copy_from(&self.all);
        for (input, term, rules) in &self.needs {
            self.passed.remove_if(degrees[*input][*term] == 0.0, rules);
        }
        &self.passed
    }
}

/// Every t-norm of 0 is 0.
fn each_needed(condition: &Condition, visit: &mut impl FnMut(usize, usize)) {
    match condition {
        Condition::Is(Proposition { subject: Subject::Input(input), term: Some(term), hedges })
            if hedges.is_empty() =>
        {
            visit(*input, *term);
        }
        Condition::And(parts) => parts.iter().for_each(|part| each_needed(part, visit)),
        _ => {}
    }
}
