use crate::fuzzy::formats::rule_text::RuleStyle;
use crate::fuzzy::formats::vocabulary::{DEFUZZIFIERS, S_NORMS, T_NORMS, entry_of};
use crate::fuzzy::formats::writing::{Written, identifier, named_shape, numbers, runs};
use crate::fuzzy::model::{Output, System, Variable};
use crate::words::Message;

const STYLE: RuleStyle = RuleStyle { keyword: str::to_owned, between_conclusions: " and ", negates_groups: false };

pub fn write(system: &System) -> Result<Written, Message> {
    let mut file = Written::default();
    let system = &file.renamed(system, identifier, true);
    file.line(format!("Engine: {}", system.name));
    system.inputs.iter().for_each(|input| variable(&mut file, "InputVariable", input, &[]));
    system.outputs.iter().for_each(|output| variable(&mut file, "OutputVariable", &output.variable, &settings(output)));
    for (block, rules) in runs(system, &STYLE)? {
        let block = &system.blocks[block];
        file.line(format!("RuleBlock: {}\n  enabled: true", block.name));
        file.line(format!("  conjunction: {}", entry_of(&T_NORMS, block.and).fll));
        file.line(format!("  disjunction: {}", entry_of(&S_NORMS, block.or).fll));
        file.line(format!("  implication: {}\n  activation: General", entry_of(&T_NORMS, block.implication).fll));
        rules.iter().for_each(|rule| file.line(format!("  rule: {rule}")));
    }
    let has_hedged_conclusion =
        system.rules.iter().flat_map(|rule| &rule.conclusions).any(|conclusion| !conclusion.hedges.is_empty());
    file.remarks.extend(has_hedged_conclusion.then(|| message!("fuzzylite-hedges-differ")));
    file.remarks.extend(system.shares_constants().then(|| message!("fuzzylite-constants-differ")));
    Ok(file)
}

fn settings(output: &Output) -> [String; 4] {
    let option = if output.defuzzifier.is_weighted() { "Automatic".to_owned() } else { output.resolution.to_string() };
    [
        format!("aggregation: {}", entry_of(&S_NORMS, output.aggregation).fll),
        format!("defuzzifier: {} {option}", entry_of(&DEFUZZIFIERS, output.defuzzifier).fll),
        format!("default: {}", output.default.map_or("nan".to_owned(), |default| numbers([default]))),
        format!("lock-previous: {}", output.keeps_last),
    ]
}

fn variable(file: &mut Written, key: &str, variable: &Variable, settings: &[String]) {
    file.line(format!("{key}: {}\n  enabled: true", variable.name));
    file.line(format!("  range: {}\n  lock-range: {}", numbers(variable.range), variable.clamped));
    settings.iter().for_each(|setting| file.line(format!("  {setting}")));
    variable.terms.iter().for_each(|term| file.line(format!("  term: {} {}", term.name, named_shape(&term.shape))));
}
