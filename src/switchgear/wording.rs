//! The tool's sentences and tables, for the page and the command line alike.

use super::assess::{Assessment, Reduction, Tables};
use super::audit::{Audit, Coding, MOST_EPISODES};
use super::locate::{Explanation, Located, Standing};
use super::{Fact, Kind, Model, Role, Scheme};
use crate::code::{Formulas, Reading};
use crate::files::Sheet;
use crate::order::Order as _;
use crate::probability::Estimate;
use crate::words::figures;

/// How a column's figures are written.
pub type Figure = fn(f64) -> String;

fn optional(chance: Option<f64>) -> String {
    chance.map(figures::percent).unwrap_or_default()
}

/// "open", "voltage", "unknown".
pub fn value(role: Role, value: Option<bool>) -> String {
    match (role, value) {
        (_, None) => say!("reads-unknown"),
        (Role::Position | Role::Earthing, Some(false)) => say!("reads-open"),
        (Role::Position | Role::Earthing, Some(true)) => say!("reads-closed"),
        (Role::Voltage, Some(false)) => say!("reads-no-voltage"),
        (Role::Voltage, Some(true)) => say!("reads-voltage"),
        (Role::Current, Some(false)) => say!("reads-no-current"),
        (Role::Current, Some(true)) => say!("reads-current"),
        (Role::Listed, Some(bit)) => u8::from(bit).to_string(),
    }
}

/// "TA1 shows current, but Q1 reads open."
pub fn clash(model: &Model, reading: &Reading, channels: &[usize]) -> String {
    let statement = |&(role, bit): &(Role, bool)| {
        let is_such = |&channel: &usize| model.signals[channel].role == role && reading.get(channel) == Some(bit);
        let names = model.names_of(&channels.iter().copied().filter(is_such).collect::<Vec<_>>());
        let (count, value) = (names.len(), value(role, Some(bit)));
        (count > 0).then(|| match role {
            Role::Voltage | Role::Current => say!("clash-shows", names = names, count = count, value = value),
            Role::Earthing => say!("clash-earthing", names = names, count = count, value = value),
            Role::Position | Role::Listed => say!("clash-reads", names = names, count = count, value = value),
        })
    };
    let of_power = [(Role::Current, true), (Role::Voltage, true), (Role::Position, true), (Role::Listed, true)];
    let against = [
        (Role::Position, false),
        (Role::Earthing, true),
        (Role::Earthing, false),
        (Role::Voltage, false),
        (Role::Current, false),
        (Role::Listed, false),
    ];
    let [first, second] = [&of_power[..], &against].map(|side| side.iter().filter_map(statement).collect::<Vec<_>>());
    if model.scheme().is_none() {
        say!("clash-unlisted", statements = [first, second].concat())
    } else if first.is_empty() || second.is_empty() {
        say!("clash-impossible", statements = [first, second].concat())
    } else {
        say!("clash", first = first, second = second)
    }
}

/// "Q1 is really closed".
pub fn correction(model: &Model, reading: &Reading, channel: usize) -> String {
    let (signal, truth) = (&model.signals[channel], reading.get(channel).map(|read| !read));
    let (name, value) = (&signal.name, value(signal.role, truth));
    match signal.role {
        Role::Voltage | Role::Current => say!("should-show", name = name, value = value),
        _ => say!("is-really", name = name, value = value),
    }
}

pub fn explanation(model: &Model, reading: &Reading, explanation: &Explanation) -> String {
    let corrections: Vec<_> = explanation.wrong.iter().map(|&channel| correction(model, reading, channel)).collect();
    if corrections.is_empty() { say!("nothing-wrong") } else { say!("corrections", corrections = corrections) }
}

pub fn located(model: &Model, located: &Located) -> String {
    let Some(best) = located.explanations.first() else { return say!("located-unexplained") };
    let (names, count) = (model.names_of(&best.wrong), best.wrong.len());
    let chance = figures::percent(located.chance_of_blamed.unwrap_or(best.probability));
    match (located.is_contradictory, count) {
        _ if located.suspects.is_empty() => say!("located-unread"),
        (true, _) if located.standing == Standing::Searched => say!("located-unfitted", names = names, count = count),
        (true, _) => say!("located-false", names = names, count = count, chance = chance),
        (false, 0) => say!("located-consistent", chance = chance),
        (false, _) => say!("located-doubtful", names = names, count = count, chance = chance),
    }
}

pub fn doubts(model: &Model, located: &Located) -> impl Iterator<Item = String> {
    let doubt = |(channel, chance): (usize, f64)| {
        say!("also-suspect", name = &model.signals[channel].name, chance = figures::percent(chance))
    };
    located.doubtful().into_iter().take(3).map(doubt)
}

pub fn standing_caveat(standing: Standing) -> Option<String> {
    match standing {
        Standing::Exact => None,
        Standing::BestFound => Some(say!("caveat-best-found")),
        Standing::Searched => Some(say!("caveat-searched")),
    }
}

/// Under the published formulas a chance has its weight in it already.
pub fn suspect_sheet(model: &Model, reading: &Reading, suspects: &[(usize, f64)], formulas: Formulas) -> Sheet {
    let width = if formulas == Formulas::Exact { 4 } else { 3 };
    let row = |&(channel, chance): &(usize, f64)| {
        let signal = &model.signals[channel];
        let weighted = figures::significant(signal.weight * chance, 3);
        [signal.name.clone(), value(signal.role, reading.get(channel)), figures::percent(chance), weighted]
            .into_iter()
            .take(width)
    };
    let header = [say!("channel"), say!("reads"), say!("chance-false"), say!("weighted-chance")];
    Sheet::of(header.into_iter().take(width), suspects.iter().map(row))
}

/// An estimate of 1 only says that the other kind was never drawn.
pub fn share(estimate: Estimate) -> String {
    match estimate.interval {
        Some([low, _]) if estimate.value == 1.0 => say!("above", figure = figures::percent(low)),
        _ => figures::percent(estimate.value),
    }
}

pub fn assessed(model: &Model, assessment: &Assessment) -> String {
    let Some(e2) = assessment.e2 else {
        return if assessment.channels.is_empty() { say!("assessed-too-meshed") } else { say!("assessed-never-wrong") };
    };
    say!("assessed", share = share(e2), blind = assessment.blind_spots().len(), channels = model.signals.len())
}

pub fn place(scheme: &Scheme, place: Fact) -> (Kind, &str) {
    match place {
        Fact::Live(node) => (Kind::Voltage, &scheme.nodes[node]),
        Fact::Carries(item) | Fact::On(item) => (Kind::Current, &scheme.items[item].name),
    }
}

pub fn addition(scheme: &Scheme, at: Fact) -> String {
    let is_second = scheme.signalling().any(|item| scheme.reported_by(item) == at);
    if is_second { say!("add-second", place = described(scheme, at)) } else { described(scheme, at) }
}

/// A node's own name means little, so what it lies between is given too.
fn described(scheme: &Scheme, at: Fact) -> String {
    let (Fact::Live(node), (_, name)) = (at, place(scheme, at)) else {
        return say!("add-current-at", branch = place(scheme, at).1);
    };
    let beside = scheme.branches().filter(|(_, item)| item.ends.contains(&node)).map(|(_, item)| item.name.clone());
    match beside.take(4).collect::<Vec<_>>() {
        beside if (1..4).contains(&beside.len()) && !super::is_named_as_busbar(name) => {
            say!("add-voltage-beside", node = name, beside = beside)
        }
        _ => say!("add-voltage-at", node = name),
    }
}

pub fn channel_sheet(model: &Model, assessment: &Assessment) -> Sheet {
    let mut rows: Vec<_> = model.names().zip(&assessment.channels).collect();
    rows.order_by(|a, b| a.1.noticed.unwrap_or(1.0).total_cmp(&b.1.noticed.unwrap_or(1.0)));
    let cells = rows.into_iter().map(|(name, of)| [name.to_owned(), optional(of.noticed), optional(of.e2_without)]);
    Sheet::of([say!("channel"), say!("errors-noticed"), say!("e2-without")], cells)
}

pub fn combination(model: &Model, bits: u32) -> String {
    format!("{bits:0width$b}", width = model.signals.len())
}

/// A combination under each channel's name, then its figures.
fn combination_sheet(model: &Model, headings: &[String], rows: impl Iterator<Item = (u32, Vec<String>)>) -> Sheet {
    let header =
        [say!("number-sign")].into_iter().chain(model.names().map(str::to_owned)).chain(headings.iter().cloned());
    let rows = rows.enumerate().map(|(index, (bits, cells))| {
        let bits = combination(model, bits).chars().map(String::from).collect();
        [vec![(index + 1).to_string()], bits, cells].concat()
    });
    Sheet::of(header, rows)
}

pub fn state_sheet(model: &Model, tables: &Tables, figure: Figure) -> Sheet {
    let rows = tables
        .states
        .iter()
        .map(|row| (row.combination, [row.prior, row.probability, row.masked].map(figure).to_vec()));
    combination_sheet(model, &[say!("state-prior"), say!("state-probability"), say!("state-masked")], rows)
}

pub fn contradiction_sheet(model: &Model, tables: &Tables, below: f64, figure: Figure) -> Sheet {
    let fate = |chance: f64| if chance < below { say!("dropped") } else { String::new() };
    let rows = tables.contradictions.iter().map(|&(bits, chance)| (bits, vec![figure(chance), fate(chance)]));
    combination_sheet(model, &[say!("contradiction-probability"), say!("reduction")], rows)
}

pub fn reduction(reduction: &Reduction, e2: Option<Estimate>) -> String {
    let Reduction { dropped, kept, lost, e2: reduced } = *reduction;
    let Some((before, after)) = e2.zip(reduced).filter(|_| dropped > 0) else { return say!("reduction-none") };
    let [before, after] = [before.value, after].map(|share| figures::percent_to(share, 4));
    say!(
        "reduction-result",
        dropped = dropped,
        kept = kept,
        lost = figures::significant(lost, 3),
        before = before,
        after = after
    )
}

pub fn duration(seconds: f64) -> String {
    let value = |unit: f64| figures::significant(seconds / unit, 2);
    match seconds {
        ..100.0 => say!("duration-seconds", value = value(1.0)),
        ..6_000.0 => say!("duration-minutes", value = value(60.0)),
        ..172_800.0 => say!("duration-hours", value = value(3_600.0)),
        _ => say!("duration-days", value = value(86_400.0)),
    }
}

pub fn audited(model: &Model, audit: &Audit) -> String {
    let (snapshots, contradictory, episodes) = (audit.snapshots, audit.contradictory, audit.episode_count);
    let found = say!("audited", contradictory = contradictory, snapshots = snapshots, episodes = episodes);
    match audit.blamed().first() {
        _ if contradictory == 0 && audit.ignored > 0 => say!("audited-settled", snapshots = snapshots),
        _ if contradictory == 0 => say!("audited-clean", snapshots = snapshots),
        Some(&channel) => say!("audited-blame", found = found, name = &model.signals[channel].name),
        None => found,
    }
}

pub fn coding(coding: Coding) -> String {
    match coding {
        Coding::Single => say!("coding-taken-single"),
        Coding::Double => say!("coding-taken-double"),
    }
}

pub fn audit_caveats(audit: &Audit) -> impl Iterator<Item = String> {
    let caveats = [
        audit.guessed_double_points.then(|| coding(Coding::Double)),
        audit.ends_in_contradiction.then(|| say!("episode-open")),
        (!audit.is_exact).then(|| say!("caveat-searched")),
        (audit.unexplained > 0).then(|| say!("snapshots-unexplained", count = audit.unexplained)),
        (audit.episode_count as usize > audit.episodes.len()).then(|| say!("episodes-cut", limit = MOST_EPISODES)),
    ];
    caveats.into_iter().flatten()
}

pub fn episode_sheet(model: &Model, audit: &Audit, length: Figure) -> Sheet {
    let rows = audit.episodes.iter().map(|episode| {
        let [start, end] = episode.span;
        let suspect =
            episode.suspect.map(|(channel, chance)| [model.signals[channel].name.clone(), figures::percent(chance)]);
        [audit.time(start), length(end - start), episode.snapshots.to_string()]
            .into_iter()
            .chain(suspect.unwrap_or_default())
    });
    Sheet::of(
        [say!("episode-start"), say!("episode-length"), say!("snapshots"), say!("chief-suspect"), say!("chance-false")],
        rows,
    )
}

/// The most blamed first, each with its figures as they are and as the log has them.
pub fn estimate_sheet(model: &Model, audit: &Audit) -> Sheet {
    let items: Vec<_> =
        model.scheme().iter().flat_map(|scheme| scheme.signalling().map(|item| &scheme.items[item])).collect();
    let row = |channel: usize| {
        let (signal, learnt) = (&model.signals[channel], audit.estimates[channel]);
        let closed = items.get(channel).filter(|item| item.kind.is_switch()).map(|item| item.probability);
        let figures = [Some(signal.misread[0].midpoint(signal.misread[1])), learnt.error, closed, learnt.closed];
        let blame = figures::shown((audit.blame[channel] * 100.0).round() / 100.0, 9);
        [signal.name.clone(), blame].into_iter().chain(figures.map(optional))
    };
    let header = [
        say!("channel"),
        say!("blame"),
        say!("error-now"),
        say!("error-logged"),
        say!("closed-now"),
        say!("closed-logged"),
    ];
    Sheet::of(header, audit.by_blame().into_iter().map(row))
}
