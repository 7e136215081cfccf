//! Changes to a system that keep it valid.

use super::{
    Block, Condition, Defuzzifier, Kind, Output, Proposition, Role, Rule, SNorm, Shape, Subject, System, Term, Variable,
};
use crate::files::names;

impl Shape {
    /// A shape of this kind that lies about between two places.
    pub fn spanning(kind: Kind, [low, high]: [f64; 2], inputs: usize) -> Self {
        let (middle, width) = (low.midpoint(high), high - low);
        let (left, right, slope) = (low + width / 4.0, high - width / 4.0, 16.0 / width);
        let parameters = match kind {
            Kind::Triangle => vec![low, middle, high],
            Kind::Trapezoid | Kind::Pi => vec![low, left, right, high],
            Kind::Rectangle | Kind::Ramp | Kind::S | Kind::Z => vec![low, high],
            Kind::Points => vec![low, 0.0, left, 0.8, middle, 1.0, right, 0.8, high, 0.0],
            Kind::Gaussian => vec![middle, width / 8.0],
            Kind::TwoSided => vec![left, width / 16.0, right, width / 16.0],
            Kind::Bell => vec![middle, width / 8.0, 2.0],
            Kind::Sigmoid => vec![middle, slope],
            Kind::SigmoidDifference => vec![left, 2.0 * slope, 2.0 * slope, right],
            Kind::SigmoidProduct => vec![left, 2.0 * slope, -2.0 * slope, right],
            Kind::Concave => vec![middle, high],
            Kind::Cosine | Kind::Spike => vec![middle, width],
            Kind::Constant => vec![middle],
            Kind::Linear => [vec![0.0; inputs], vec![middle]].concat(),
        };
        Self::new(kind, parameters)
    }

    /// Moves a position or a width to `x`, but no corner past its neighbour.
    pub fn drag(&mut self, index: usize, x: f64) {
        if self.role(index) == Role::Width {
            let width = (x - self.parameters[index - 1]).abs() * self.width_per_reach();
            self.parameters[index] = if width > 0.0 { width } else { self.parameters[index] };
            return;
        }
        let neighbours = self
            .positions()
            .filter(|&(other, _)| self.kind.is_ordered() || self.kind == Kind::Pi && other / 2 == index / 2);
        self.parameters[index] = neighbours.fold(x, |x, (other, position)| match other.cmp(&index) {
            std::cmp::Ordering::Less => x.max(position),
            std::cmp::Ordering::Equal => x,
            std::cmp::Ordering::Greater => x.min(position),
        });
    }

    /// The parameters that can be dragged, each with its place and degree.
    pub fn handles(&self) -> Vec<(usize, [f64; 2])> {
        let corners = self.corners().filter(|_| matches!(self.kind, Kind::Triangle | Kind::Trapezoid | Kind::Points));
        let place = |index: usize| match self.role(index) {
            Role::Position => Some(self.parameters[index]),
            Role::Width => {
                let side = if self.kind == Kind::TwoSided && index == 1 { -1.0 } else { 1.0 };
                Some(self.parameters[index - 1] + side * self.parameters[index].abs() / self.width_per_reach())
            }
            _ => None,
        };
        let places = (0..self.parameters.len()).filter_map(|index| Some((index, place(index)?)));
        let degree = |order: usize, x: f64| {
            if self.kind.is_crisp() {
                1.0
            } else {
                corners.as_ref().map_or_else(|| self.degree(x), |corners| corners[order][1])
            }
        };
        places.enumerate().map(|(order, (index, x))| (index, [x, degree(order, x)])).collect()
    }

    /// These two give their whole width; the others the reach to one side.
    fn width_per_reach(&self) -> f64 {
        if matches!(self.kind, Kind::Cosine | Kind::Spike) { 2.0 } else { 1.0 }
    }
}

impl Variable {
    /// Three triangles that add up to 1.
    fn usual(name: String) -> Self {
        let terms = [
            (say!("term-low"), [0.0, 0.0, 5.0]),
            (say!("term-medium"), [0.0, 5.0, 10.0]),
            (say!("term-high"), [5.0, 10.0, 10.0]),
        ];
        let terms = terms.map(|(name, corners)| Term { name, shape: Shape::new(Kind::Triangle, corners) });
        Self { name, range: [0.0, 10.0], clamped: false, terms: terms.into() }
    }

    /// Gives a term another kind of shape in about the same place.
    pub fn reshape(&mut self, term: usize, kind: Kind, inputs: usize) {
        let [low, high] = self.terms[term].shape.extent();
        let room = if high - low > self.span() * 1e-6 { 0.0 } else { self.span() / 8.0 };
        self.terms[term].shape = Shape::spanning(kind, [low - room, high + room], inputs);
    }

    /// Stretches the terms along with the range.
    pub fn stretch(&mut self, range: [f64; 2]) {
        let (from, scale) = (self.range, (range[1] - range[0]) / self.span());
        for shape in self.terms.iter_mut().map(|term| &mut term.shape).filter(|shape| shape.kind != Kind::Linear) {
            for index in 0..shape.parameters.len() {
                let old = shape.parameters[index];
                shape.parameters[index] = match shape.role(index) {
                    // Rounding must not leave a gap at the end.
                    Role::Position if old == from[1] => range[1],
                    Role::Position => range[0] + (old - from[0]) * scale,
                    Role::Width => old * scale,
                    Role::Slope if shape.kind != Kind::Bell => old / scale,
                    _ => old,
                };
            }
        }
        self.range = range;
    }
}

impl System {
    /// One input, one output and no rules.
    pub fn blank() -> Self {
        let mut system = Self { blocks: vec![Block::default()], ..Self::default() };
        system.add_input();
        system.add_output();
        system
    }

    fn unused_name(&self, count: usize, name: fn(usize) -> String) -> String {
        names::unused(self.subjects().map(|subject| self.variable(subject).name.as_str()), count + 1, name)
    }

    fn linear_terms(&mut self) -> impl Iterator<Item = &mut Vec<f64>> {
        let shapes = self.outputs.iter_mut().flat_map(|output| &mut output.variable.terms).map(|term| &mut term.shape);
        shapes.filter(|shape| shape.kind == Kind::Linear).map(|shape| &mut shape.parameters)
    }

    pub fn add_input(&mut self) {
        let index = self.inputs.len();
        self.inputs.push(Variable::usual(self.unused_name(index, |number| say!("new-input", number = number))));
        self.linear_terms().for_each(|factors| factors.insert(index, 0.0));
    }

    pub fn add_output(&mut self) {
        let name = self.unused_name(self.outputs.len(), |number| say!("new-output", number = number));
        self.outputs.push(Output::new(Variable::usual(name)));
    }

    /// Rules lose what they said of it, and go if that was all of their condition or conclusion.
    pub fn remove_variable(&mut self, subject: Subject) {
        self.rules = (std::mem::take(&mut self.rules).into_iter())
            .filter_map(|mut rule| {
                rule.conclusions.retain(|conclusion| conclusion.subject != subject);
                let condition = rule.condition.filtered(&mut |proposition| proposition.subject != subject)?;
                (!rule.conclusions.is_empty()).then_some(Rule { condition, ..rule })
            })
            .collect();
        self.renumber(|proposition| match (&mut proposition.subject, subject) {
            (Subject::Input(index), Subject::Input(gone)) | (Subject::Output(index), Subject::Output(gone))
                if *index > gone =>
            {
                *index -= 1
            }
            _ => {}
        });
        match subject {
            Subject::Input(input) => {
                self.inputs.remove(input);
                self.linear_terms().for_each(|factors| _ = factors.remove(input));
            }
            Subject::Output(output) => _ = self.outputs.remove(output),
        }
    }

    pub fn add_term(&mut self, subject: Subject) {
        let kind = if self.allows(subject, Kind::Triangle) { Kind::Triangle } else { Kind::Constant };
        let variable = self.variable_mut(subject);
        let taken = variable.terms.iter().map(|term| term.name.as_str());
        let name = names::unused(taken, variable.terms.len() + 1, |number| say!("new-term", number = number));
        variable.terms.push(Term { name, shape: Shape::spanning(kind, [variable.at(0.3), variable.at(0.7)], 0) });
    }

    /// A rule that asks for the term goes with it: without it, the rule would fire where it never did.
    pub fn remove_term(&mut self, subject: Subject, term: usize) {
        let names_it = |proposition: &Proposition| proposition.subject == subject && proposition.term == Some(term);
        self.rules.retain_mut(|rule| {
            rule.conclusions.retain(|conclusion| !names_it(conclusion));
            !rule.conclusions.is_empty() && !rule.condition.propositions().into_iter().any(names_it)
        });
        self.renumber(|proposition| {
            if let Some(index) =
                proposition.term.as_mut().filter(|index| proposition.subject == subject && **index > term)
            {
                *index -= 1;
            }
        });
        self.variable_mut(subject).terms.remove(term);
    }

    fn renumber(&mut self, change: impl Fn(&mut Proposition)) {
        for rule in &mut self.rules {
            rule.condition.propositions_mut().into_iter().chain(&mut rule.conclusions).for_each(&change);
        }
    }

    /// Terms that the new defuzzifier cannot use become constants or triangles.
    pub fn set_defuzzifier(&mut self, output: usize, defuzzifier: Defuzzifier) {
        let output = &mut self.outputs[output];
        if output.defuzzifier.is_weighted() != defuzzifier.is_weighted() {
            output.aggregation = if defuzzifier.is_weighted() { SNorm::Sum } else { SNorm::Maximum };
        }
        output.defuzzifier = defuzzifier;
        for term in 0..output.variable.terms.len() {
            if !defuzzifier.allows(output.variable.terms[term].shape.kind) {
                output.variable.reshape(
                    term,
                    if defuzzifier.is_weighted() { Kind::Constant } else { Kind::Triangle },
                    0,
                );
            }
        }
    }

    /// Makes the rules for exactly this combination of terms conclude `term` of an output, or nothing of it.
    pub fn conclude(&mut self, combination: &[Option<usize>], output: usize, term: Option<usize>) {
        let subject = Subject::Output(output);
        let matches = |rule: &Rule| rule.combination(combination.len()).is_some_and(|own| own == combination);
        let home = self
            .rules
            .iter()
            .position(|rule| matches(rule) && rule.conclusion(output).is_some())
            .or_else(|| self.rules.iter().position(matches));
        self.rules
            .iter_mut()
            .filter(|rule| matches(rule))
            .for_each(|rule| rule.conclusions.retain(|conclusion| conclusion.subject != subject));
        match (term.map(|term| Proposition::plain(subject, term)), home) {
            (Some(conclusion), Some(home)) => self.rules[home].conclusions.push(conclusion),
            (Some(conclusion), None) => {
                let named = combination
                    .iter()
                    .enumerate()
                    .filter_map(|(input, term)| Some(Proposition::plain(Subject::Input(input), (*term)?)));
                self.rules.push(Rule::new(Condition::And(named.map(Condition::Is).collect()), vec![conclusion]));
            }
            (None, _) => {}
        }
        self.rules.retain(|rule| !rule.conclusions.is_empty());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzzy::arbitrary;
    use crate::fuzzy::formats::vocabulary::{DEFUZZIFIERS, KINDS};
    use crate::fuzzy::wording;
    use proptest::prelude::*;

    #[test]
    fn a_stretched_shoulder_still_reaches_the_end() {
        for end in [255.0, 0.9] {
            let mut input = System::blank().inputs.remove(0);
            input.stretch([0.0, end]);
            assert_eq!(input.terms[2].shape.degree(end), 1.0);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn edits_keep_a_system_valid(
            mut system in arbitrary::system(),
            edits in prop::collection::vec((0..8, any::<[u8; 2]>(), -20.0..20.0), 1..12),
        ) {
            for (edit, picks, x) in edits {
                let [first, second] = picks.map(usize::from);
                let subjects: Vec<_> = system.subjects().collect();
                let subject = subjects[first % subjects.len()];
                let (inputs, terms) = (system.inputs.len(), system.variable(subject).terms.len());
                let kind = KINDS[first % KINDS.len()].item;
                match edit {
                    0 => system.add_input(),
                    1 if system.outputs.len() > 1 || matches!(subject, Subject::Input(_)) => {
                        system.remove_variable(subject)
                    }
                    2 if terms > 0 => system.remove_term(subject, second % terms),
                    3 => system.set_defuzzifier(0, DEFUZZIFIERS[second % DEFUZZIFIERS.len()].item),
                    4 if terms > 0 && system.allows(subject, kind) => {
                        system.variable_mut(subject).reshape(second % terms, kind, inputs)
                    }
                    5 => system.variable_mut(subject).stretch([x, 50.0]),
                    6 if terms > 0 => {
                        let shape = &mut system.variable_mut(subject).terms[second % terms].shape;
                        let handles = shape.handles();
                        shape.drag(handles[first % handles.len()].0, x);
                    }
                    _ => system.add_term(subject),
                }
                prop_assert_eq!(system.validate(), Ok(()));
            }
        }
    }

    fn rules(system: &System) -> Vec<String> {
        system.rules.iter().map(|rule| wording::rule(system, rule)).collect()
    }

    #[test]
    fn rules_follow_what_is_painted_and_removed() {
        let mut system = System::blank();
        system.add_input();
        system.conclude(&[Some(0), Some(1)], 0, Some(0));
        system.conclude(&[Some(2), Some(2)], 0, Some(1));
        system.conclude(&[Some(1), None], 0, Some(1));
        system.conclude(&[Some(2), Some(2)], 0, Some(2));
        system.conclude(&[Some(1), None], 0, None);
        system.remove_term(Subject::Input(1), 1);
        assert_eq!(rules(&system), ["If input 1 is high and input 2 is high, then output 1 is high."]);
        system.remove_variable(Subject::Input(0));
        assert_eq!(rules(&system), ["If input 2 is high, then output 1 is high."]);
    }
}
