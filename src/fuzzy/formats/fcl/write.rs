use crate::fuzzy::formats::rule_text::RuleStyle;
use crate::fuzzy::formats::vocabulary::{self, DEFUZZIFIERS, S_NORMS, T_NORMS, entry_of};
use crate::fuzzy::formats::writing::{Written, identifier, named_shape, numbers, runs};
use crate::fuzzy::model::{Kind, Output, System, Variable};
use crate::order::distinct;
use crate::words::Message;

const STYLE: RuleStyle = RuleStyle { keyword: str::to_uppercase, between_conclusions: ", ", negates_groups: true };

pub fn write(system: &System) -> Result<Written, Message> {
    let mut file = Written::default();
    let system = &file.renamed(system, identifier, true);
    file.line(format!("FUNCTION_BLOCK {}\n\nVAR_INPUT", system.name));
    system.inputs.iter().for_each(|input| file.line(format!("  {} : REAL;", input.name)));
    file.line("END_VAR\n\nVAR_OUTPUT");
    system.outputs.iter().for_each(|output| file.line(format!("  {} : REAL;", output.variable.name)));
    file.line("END_VAR");

    let mut beyond_standard = Vec::new();
    for input in &system.inputs {
        file.line(format!("\nFUZZIFY {}", input.name));
        terms(&mut file, input, false, &mut beyond_standard);
        file.line("END_FUZZIFY");
    }
    for output in &system.outputs {
        file.line(format!("\nDEFUZZIFY {}", output.variable.name));
        terms(&mut file, &output.variable, output.defuzzifier.is_weighted(), &mut beyond_standard);
        settings(&mut file, output);
        file.line("END_DEFUZZIFY");
    }
    for (block, rules) in runs(system, &STYLE)? {
        let block = &system.blocks[block];
        let (and, or, act) =
            (entry_of(&T_NORMS, block.and), entry_of(&S_NORMS, block.or), entry_of(&T_NORMS, block.implication));
        file.line(format!(
            "\nRULEBLOCK {}\n  AND : {};\n  OR : {};\n  ACT : {};",
            block.name, and.fcl, or.fcl, act.fcl
        ));
        rules.iter().zip(1..).for_each(|(rule, number)| file.line(format!("  RULE {number} : {rule};")));
        file.line("END_RULEBLOCK");
    }
    file.line("\nEND_FUNCTION_BLOCK");

    file.lose_clamps(system);
    file.remark_on_resolution(system);
    let shapes = distinct(beyond_standard.into_iter().map(str::to_owned));
    file.remarks.extend((!shapes.is_empty()).then(|| message!("beyond-the-standard", shapes = shapes)));
    Ok(file)
}

/// Straight edges are written as points, which every tool reads.
fn terms(file: &mut Written, variable: &Variable, is_weighted: bool, beyond_standard: &mut Vec<&str>) {
    for term in &variable.terms {
        let shape = match term.shape.corners().filter(|_| !is_weighted) {
            Some(corners) => corners
                .iter()
                .map(|&[x, degree]| format!("({}, {})", numbers([x]), numbers([degree])))
                .collect::<Vec<_>>()
                .join(" "),
            None if term.shape.kind == Kind::Constant => numbers(term.shape.parameters.iter().copied()),
            None => {
                beyond_standard.push(vocabulary::name(term.shape.kind));
                named_shape(&term.shape)
            }
        };
        file.line(format!("  TERM {} := {shape};", term.name));
    }
    file.line(format!("  RANGE := ({} .. {});", numbers([variable.range[0]]), numbers([variable.range[1]])));
}

fn settings(file: &mut Written, output: &Output) {
    file.line(format!("  METHOD : {};", entry_of(&DEFUZZIFIERS, output.defuzzifier).fcl));
    file.line(format!("  ACCU : {};", entry_of(&S_NORMS, output.aggregation).fcl));
    let default = [output.default.map(|default| numbers([default])), output.keeps_last.then(|| "NC".to_owned())];
    if let Some(default) = default.into_iter().flatten().reduce(|value, kept| format!("{value} | {kept}")) {
        file.line(format!("  DEFAULT := {default};"));
    }
}
