use crate::fuzzy::formats::vocabulary::{DEFUZZIFIERS, KINDS, S_NORMS, T_NORMS, entry_of, fis_order};
use crate::fuzzy::formats::writing::{Written, in_rule, numbers};
use crate::fuzzy::model::{Condition, Hedge, Kind, Proposition, Rule, Shape, Subject, System, Variable};
use crate::fuzzy::wording;
use crate::order::distinct;
use crate::words::Message;

pub fn write(system: &System) -> Result<Written, Message> {
    let mut file = Written::default();
    let system = &file.renamed(system, |name| name.replace('\'', "’").replace(char::is_control, " "), false);
    let shapes = || system.subjects().flat_map(|subject| &system.variable(subject).terms).map(|term| &term.shape);
    let hedges = || system.rules.iter().flat_map(Rule::propositions).flat_map(|proposition| &proposition.hedges);
    let needs_fuzzylite = shapes().any(|shape| shape.height != 1.0)
        || hedges().any(|hedge| matches!(hedge, Hedge::Extremely | Hedge::Seldom));
    if needs_fuzzylite {
        file.line("% Hedges and heights are as fuzzylite reads them.");
        file.remarks.push(message!("fis-for-fuzzylite"));
    }

    header(&mut file, system)?;
    system.inputs.iter().zip(1..).for_each(|(input, number)| variable(&mut file, &format!("Input{number}"), input));
    system
        .outputs
        .iter()
        .zip(1..)
        .for_each(|(output, number)| variable(&mut file, &format!("Output{number}"), &output.variable));
    file.line("\n[Rules]");
    for (each, number) in system.rules.iter().zip(1..) {
        file.line(rule(system, each, needs_fuzzylite).map_err(|cause| in_rule(number, cause))?);
    }

    file.lose_clamps(system);
    let with_fallback = system.outputs.iter().filter(|output| output.default.is_some() || output.keeps_last);
    file.lose(with_fallback.map(|output| &output.variable), |names| message!("loses-default", names = names));
    file.losses.extend(system.shares_constants().then(|| message!("loses-accumulation")));
    file.remark_on_resolution(system);
    let is_foreign = |kind: &Kind| {
        matches!(kind, Kind::Rectangle | Kind::Ramp | Kind::Points | Kind::Concave | Kind::Cosine | Kind::Spike)
    };
    let foreign =
        distinct(shapes().map(|shape| shape.kind).filter(is_foreign).map(|kind| entry_of(&KINDS, kind).fis.to_owned()));
    file.remarks.extend((!foreign.is_empty()).then(|| message!("beyond-matlab", shapes = foreign)));
    Ok(file)
}

fn header(file: &mut Written, system: &System) -> Result<(), Message> {
    let (output, block) = (&system.outputs[0], &system.blocks[system.rules.first().map_or(0, |rule| rule.block)]);
    let is_weighted = output.defuzzifier.is_weighted();
    if system
        .outputs
        .iter()
        .any(|other| other.defuzzifier != output.defuzzifier || !is_weighted && other.aggregation != output.aggregation)
    {
        return Err(message!("cannot-mix-outputs"));
    }
    let mut blocks = system.rules.iter().map(|rule| &system.blocks[rule.block]);
    if blocks.any(|other| (other.and, other.or, other.implication) != (block.and, block.or, block.implication)) {
        return Err(message!("cannot-mix-blocks"));
    }
    let is_sugeno =
        system.outputs.iter().flat_map(|output| &output.variable.terms).all(|term| term.shape.kind.is_crisp());
    let kind = if !is_weighted {
        "mamdani"
    } else if is_sugeno {
        "sugeno"
    } else {
        "tsukamoto"
    };
    file.line(format!("[System]\nName='{}'\nType='{kind}'\nVersion=2.0", system.name));
    file.line(format!(
        "NumInputs={}\nNumOutputs={}\nNumRules={}",
        system.inputs.len(),
        system.outputs.len(),
        system.rules.len()
    ));
    let methods = [
        ("And", entry_of(&T_NORMS, block.and).fis),
        ("Or", entry_of(&S_NORMS, block.or).fis),
        ("Imp", if is_weighted { "prod" } else { entry_of(&T_NORMS, block.implication).fis }),
        ("Agg", if is_weighted { "sum" } else { entry_of(&S_NORMS, output.aggregation).fis }),
        ("Defuzz", entry_of(&DEFUZZIFIERS, output.defuzzifier).fis),
    ];
    methods.into_iter().for_each(|(method, name)| file.line(format!("{method}Method='{name}'")));
    Ok(())
}

fn variable(file: &mut Written, section: &str, variable: &Variable) {
    file.line(format!(
        "\n[{section}]\nName='{}'\nRange=[{}]\nNumMFs={}",
        variable.name,
        numbers(variable.range),
        variable.terms.len()
    ));
    for (term, number) in variable.terms.iter().zip(1..) {
        let Shape { kind, parameters, height } = &term.shape;
        let ordered =
            (0..parameters.len()).map(|place| parameters[fis_order(*kind).get(place).copied().unwrap_or(place)]);
        let height = Some(*height).filter(|&height| height != 1.0 && !kind.is_crisp());
        file.line(format!(
            "MF{number}='{}':'{}',[{}]",
            term.name,
            entry_of(&KINDS, *kind).fis,
            numbers(ordered.chain(height))
        ));
    }
}

fn rule(system: &System, rule: &Rule, is_for_fuzzylite: bool) -> Result<String, Message> {
    let conditions = rule.condition.propositions();
    let is_flat = rule.condition.depth() <= 1
        && !matches!(&rule.condition, Condition::Not(_))
        && rule.condition != Condition::Or(Vec::new());
    let subjects = distinct(rule.propositions().map(|proposition| proposition.subject));
    if !is_flat
        || subjects.len() < conditions.len() + rule.conclusions.len()
        || conditions.iter().any(|each| matches!(each.subject, Subject::Output(_)))
    {
        return Err(message!("cannot-flatten"));
    }
    let indices = system.subjects().map(|subject| {
        rule.propositions()
            .find(|each| each.subject == subject)
            .map_or(Ok("0".to_owned()), |each| index(each, is_for_fuzzylite))
    });
    let indices = indices.collect::<Result<Vec<_>, _>>()?;
    let (inputs, outputs) = indices.split_at(system.inputs.len());
    let connective = if matches!(rule.condition, Condition::Or(_)) { 2 } else { 1 };
    Ok(format!("{}, {} ({}) : {connective}", inputs.join(" "), outputs.join(" "), rule.weight))
}

fn index(proposition: &Proposition, is_for_fuzzylite: bool) -> Result<String, Message> {
    let (sign, hedges) =
        proposition.hedges.strip_prefix(&[Hedge::Not]).map_or(("", &proposition.hedges[..]), |rest| ("-", rest));
    let power = |exponent: f64| {
        let hundredths = exponent * 10.0;
        let is_taken = is_for_fuzzylite && (hundredths == 1.0 || hundredths == 30.0);
        (hundredths.fract() == 0.0 && (1.0..=99.0).contains(&hundredths) && !is_taken).then_some(hundredths as u8)
    };
    let hundredths = match (hedges, proposition.term) {
        ([], None) => Some(99),
        (_, None) => None,
        ([], _) => Some(0),
        ([Hedge::Seldom], _) => Some(1),
        ([Hedge::Extremely], _) => Some(30),
        (&[Hedge::Power(exponent)], _) => power(exponent),
        (&[Hedge::Power(first), Hedge::Power(second)], _) => power(first * second),
        _ => None,
    };
    let term = proposition.term.map_or(0, |term| term + 1);
    match hundredths {
        Some(0) => Ok(format!("{sign}{term}")),
        Some(hundredths) => Ok(format!("{sign}{term}.{hundredths:02}")),
        None => Err(message!(
            "cannot-hedge",
            hedge = hedges.iter().map(|&hedge| wording::hedge(hedge)).collect::<Vec<_>>().join(" ")
        )),
    }
}
