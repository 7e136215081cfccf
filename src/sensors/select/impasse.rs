//! Why no selection works, and the least change after which one does.

use super::pool::{self, Pool};
use super::{Goal, distance_for, tolerance_of};
use crate::code::{Ruler, Word};
use crate::order::Order as _;
use crate::progress::{Deadline, Watch};
use crate::sensors::{Fitting, Model};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};

/// A table of identical rows has millions of inseparable pairs.
const MOST_NAMED: usize = 10_000;
/// The remedy is a search of its own, and must not hold up the answer for long.
const REMEDY_SECONDS: f64 = 3.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Impasse {
    /// The pairs of states that stay too close, each with its distance at the most copies.
    pub inseparable: Vec<([usize; 2], u32)>,
    /// Whether there are more such pairs than are named.
    pub has_more: bool,
    /// The most wrong readings that the sensors as listed can survive.
    pub reachable: Option<u8>,
    /// Forbidden sensors that would separate states which otherwise look the same.
    pub forbidden: Vec<usize>,
    /// `None` if all states would have to be merged into one.
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remedy {
    /// Groups of states that no duplication can tell apart.
    pub merges: Vec<Vec<usize>>,
    /// Sensors with how many copies they need beyond their `max_copies`.
    pub extra_copies: Vec<(usize, u8)>,
    /// Whether no fewer extra copies would do.
    pub proved: bool,
}

impl Impasse {
    pub(super) fn explain(model: &Model, tolerance: u8, deadline: Deadline) -> Self {
        let rows = model.code().rows();
        let demand = distance_for(tolerance).into();
        let banned: Word = model.fittings().iter().map(|fitting| fitting.max_copies == 0).collect();
        let ruler = Ruler::new(model.code(), &model.max_copies());
        let mut distances = BTreeMap::new();
        let mut would_separate = Word::zeros(model.fittings().len());
        let mut has_more = false;
        ruler.scan(demand, |[a, b], distance| {
            let mut states = [rows[a].state, rows[b].state];
            states.order();
            if distance == 0 {
                would_separate.add_difference(&rows[a].word, &rows[b].word);
            }
            has_more = distances.len() == MOST_NAMED && !distances.contains_key(&states);
            if has_more {
                return 0;
            }
            distances.entry(states).and_modify(|least: &mut u32| *least = distance.min(*least)).or_insert(distance);
            demand
        });
        Self {
            inseparable: distances.into_iter().collect(),
            has_more,
            reachable: tolerance_of(ruler.least()),
            forbidden: would_separate.ones_within(&banned).collect(),
            remedy: Remedy::find(model, tolerance, deadline.or_sooner(REMEDY_SECONDS)),
        }
    }
}

impl Remedy {
    /// The same search, on a model in which every allowed copy is already fitted and more may come.
    fn find(model: &Model, tolerance: u8, deadline: Deadline) -> Option<Self> {
        let leaders = look_alike_leaders(model);
        if leaders.iter().all(|leader| *leader == leaders[0]) {
            return None;
        }
        let lifted = |fitting: &Fitting| {
            let most = if fitting.max_copies == 0 { 0 } else { crate::limits::COPIES };
            Fitting { min_copies: fitting.max_copies, max_copies: most, ..*fitting }
        };
        let mended = Model::new(model.code().regrouped(&leaders), model.fittings().iter().map(lifted).collect());
        let mut pool = Pool::survey(&mended, tolerance, pool::USUAL_SIZE)?;
        let found = super::best(&mut pool, Goal::Fewest, deadline, &mut Watch::silent());

        let extras = found.best.copies.iter().zip(model.max_copies()).map(|(copies, allowed)| copies - allowed);
        let mut groups: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        leaders.iter().enumerate().for_each(|(state, &leader)| groups.entry(leader).or_default().push(state));
        Some(Self {
            merges: groups.into_values().filter(|group| group.len() > 1).collect(),
            extra_copies: extras.enumerate().filter(|&(_, extra)| extra > 0).collect(),
            proved: found.bound >= found.best.count.into(),
        })
    }
}

/// For each state, one that stands for all that a chain of identical rows joins it to.
fn look_alike_leaders(model: &Model) -> Vec<usize> {
    let allowed: Word = model.fittings().iter().map(|fitting| fitting.max_copies > 0).collect();
    let mut leaders: Vec<usize> = (0..model.code().states().len()).collect();
    let mut first_with_word = HashMap::new();
    for row in model.code().rows() {
        let twin = *first_with_word.entry(row.word.intersection(&allowed)).or_insert(row.state);
        let (kept, dropped) = (leaders[twin].min(leaders[row.state]), leaders[twin].max(leaders[row.state]));
        if kept != dropped {
            leaders.iter_mut().filter(|leader| **leader == dropped).for_each(|leader| *leader = kept);
        }
    }
    leaders
}
