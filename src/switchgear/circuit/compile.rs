//! Builds the circuit, from the items up.

use super::order::Order;
use super::summary::{Claim, Summary};
use super::{Circuit, Entry, Leaf, Part, Product, Shape};
use crate::order::Order as _;
use crate::switchgear::{Fact, Kind, Scheme};
use indexmap::IndexSet;
use std::collections::{BTreeMap, HashMap};

/// Past either of these, the scheme is too tightly meshed for a tablet's time and memory.
const MOST_JOINS_WORKED_OUT: usize = 1_200_000;
const MOST_PRODUCTS: usize = 6_000_000;

/// A part that is waiting to be joined.
struct Piece {
    part: usize,
    /// The nodes that it shares with the rest, in order.
    nodes: Vec<usize>,
    /// The summary of each of its states.
    states: Vec<usize>,
}

/// Both sides' states, the slots that they share, and the one that is finished with.
type JoinKey = ([Vec<usize>; 2], u8, Option<usize>);

struct Builder<'a> {
    scheme: &'a Scheme,
    slots: &'a [usize],
    claims: &'static [Claim],
    /// Each fact's channels, until a leaf has taken the fact.
    unowned: Vec<Option<Vec<usize>>>,
    summaries: IndexSet<Summary>,
    /// Bays are alike, so most joins have been worked out before.
    known_joins: HashMap<JoinKey, (Vec<usize>, Vec<Product>)>,
    joins_left: usize,
    products_left: usize,
    parts: Vec<Part>,
}

impl Circuit {
    /// `None` if the scheme is too tightly meshed. Without currents it is much smaller, and knows nothing of them.
    pub fn compile(scheme: &Scheme, with_currents: bool) -> Option<Self> {
        let order = Order::of(scheme)?;
        let reported = scheme.reported_facts();
        let mut unowned = vec![Some(Vec::new()); scheme.fact_count()];
        for (channel, &fact) in reported.iter().enumerate() {
            unowned[fact].get_or_insert_default().push(channel);
        }
        let mut builder = Builder {
            scheme,
            slots: &order.slots,
            claims: if with_currents {
                &[Claim::Dead, Claim::Idle, Claim::Loaded]
            } else {
                &[Claim::Dead, Claim::Idle]
            },
            unowned,
            summaries: IndexSet::new(),
            known_joins: HashMap::new(),
            joins_left: MOST_JOINS_WORKED_OUT,
            products_left: MOST_PRODUCTS,
            parts: Vec::new(),
        };
        builder.build(&order.nodes)?;
        Some(Self { parts: super::shrink::shrunk(builder.parts), channels: reported.len(), facts: scheme.fact_count() })
    }
}

impl Builder<'_> {
    fn build(&mut self, order: &[usize]) -> Option<()> {
        let mut turn = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, &node)| turn[node] = place);
        // A piece waits for the first of its nodes; the last bucket is for those that have none.
        let bucket_of = |piece: &Piece| piece.nodes.iter().map(|&node| turn[node]).min().unwrap_or(order.len());
        let mut buckets: Vec<Vec<Piece>> = (0..=order.len()).map(|_| Vec::new()).collect();

        let kinds = self.scheme.items.iter().map(|item| item.kind).enumerate();
        let (voltages, others): (Vec<_>, Vec<_>) = kinds.partition(|&(_, kind)| kind == Kind::Voltage);
        for (index, kind) in others.into_iter().chain(voltages) {
            // An indicator needs a leaf only if nothing else is on its node.
            let is_alone = kind == Kind::Voltage && self.unowned[self.scheme.items[index].ends[0]].is_some();
            if is_alone || !kind.is_indicator() {
                let piece = self.leaf(index);
                buckets[bucket_of(&piece)].push(piece);
            }
        }
        for (place, &node) in order.iter().enumerate() {
            let piece = self.gather(std::mem::take(&mut buckets[place]), Some(node))?;
            buckets[bucket_of(&piece)].push(piece);
        }
        self.gather(buckets.pop()?, None).map(|_| ())
    }

    /// Pieces on the same nodes go together first, and the smaller sets before the larger.
    fn gather(&mut self, pieces: Vec<Piece>, finished: Option<usize>) -> Option<Piece> {
        let mut joins_to_do = pieces.len().max(2) - 1;
        let mut by_nodes: BTreeMap<_, Vec<Piece>> = BTreeMap::new();
        let filler = (pieces.len() == 1).then(|| self.nothing());
        for piece in pieces.into_iter().chain(filler) {
            by_nodes.entry((piece.nodes.len(), piece.nodes.clone())).or_default().push(piece);
        }
        let mut chain = |pieces: Vec<Piece>| {
            let mut pieces = pieces.into_iter();
            let first = pieces.next()?;
            pieces.try_fold(first, |so_far, piece| {
                joins_to_do -= 1;
                self.join([so_far, piece], finished.filter(|_| joins_to_do == 0))
            })
        };
        let alike = by_nodes.into_values().map(&mut chain).collect::<Option<_>>()?;
        chain(alike)
    }

    fn add(&mut self, shape: Shape, nodes: Vec<usize>, states: Vec<usize>) -> Piece {
        self.parts.push(Part { states: 0..states.len(), shape });
        Piece { part: self.parts.len() - 1, nodes, states }
    }

    fn nothing(&mut self) -> Piece {
        let leaf = Leaf { entries: vec![Entry { state: 0, prior: 1.0, truths: 0 }], ..Leaf::default() };
        let summary = self.summaries.insert_full(Summary::of(&[])).0;
        self.add(Shape::Leaf(leaf), Vec::new(), vec![summary])
    }

    fn leaf(&mut self, index: usize) -> Piece {
        let item = &self.scheme.items[index];
        let ([from, to], with_currents) = (item.ends, self.claims.contains(&Claim::Loaded));
        let mut leaf = Leaf::default();
        let carries = (with_currents && item.kind.is_branch()).then_some(Fact::Carries(index));
        let facts = [Fact::On(index), Fact::Live(from), Fact::Live(to)].into_iter().chain(carries);
        let mut owned = Vec::new();
        for (fact, number) in facts.map(|fact| (fact, self.scheme.index_of(fact))) {
            if let Some(channels) = self.unowned[number].take() {
                leaf.watchers.extend(channels.into_iter().map(|channel| (channel, owned.len())));
                leaf.facts.push(number);
                owned.push(fact);
            }
        }

        let mut states = IndexSet::new();
        let pairs = self.claims.iter().flat_map(|&first| self.claims.iter().map(move |&second| [first, second]));
        for claims in pairs.filter(|[first, second]| from != to || first == second) {
            let ends = [(self.slots[from], claims[0]), (self.slots[to], claims[1])];
            for (is_on, prior) in [(false, 1.0 - item.probability), (true, item.probability)] {
                let summary = match item.kind {
                    Kind::Source if is_on => Summary::live_source(ends[0].0, claims[0]),
                    Kind::Load if is_on && with_currents => Summary::drawing_load(ends[0].0, claims[0]),
                    Kind::Earthing if is_on && claims[0] != Claim::Dead => None,
                    kind if is_on && kind.is_branch() => Summary::closed_branch(ends),
                    _ => Some(Summary::of(&ends)),
                };
                let Some(summary) = summary.filter(|_| prior > 0.0) else { continue };
                let truth = |fact: &Fact| match *fact {
                    Fact::On(_) => is_on,
                    Fact::Live(node) => claims[usize::from(node == to)] != Claim::Dead,
                    Fact::Carries(_) => is_on && claims == [Claim::Loaded; 2],
                };
                let truths = owned.iter().rev().fold(0, |truths, fact| truths << 1 | u8::from(truth(fact)));
                let state = states.insert_full(self.summaries.insert_full(summary).0).0;
                leaf.entries.push(Entry { state, prior, truths });
            }
        }
        let nodes = if from == to { vec![from] } else { vec![from.min(to), from.max(to)] };
        self.add(Shape::Leaf(leaf), nodes, states.into_iter().collect())
    }

    fn join(&mut self, [left, right]: [Piece; 2], finished: Option<usize>) -> Option<Piece> {
        let slots = |piece: &Piece| piece.nodes.iter().fold(0u8, |slots, &node| slots | 1 << self.slots[node]);
        let shared = slots(&left) & slots(&right);
        let key = ([left.states, right.states], shared, finished.map(|node| self.slots[node]));
        if !self.known_joins.contains_key(&key) {
            let join = self.work_out(&key)?;
            self.known_joins.insert(key.clone(), join);
        }
        let (states, products) = self.known_joins[&key].clone();
        self.products_left = self.products_left.checked_sub(products.len())?;

        let mut nodes = [left.nodes, right.nodes].concat();
        nodes.retain(|&node| Some(node) != finished);
        nodes.order();
        nodes.dedup();
        Some(self.add(Shape::Join { children: [left.part, right.part], products }, nodes, states))
    }

    fn work_out(&mut self, ([left, right], shared, finished): &JoinKey) -> Option<(Vec<usize>, Vec<Product>)> {
        let mut by_claims: BTreeMap<[u8; 2], Vec<usize>> = BTreeMap::new();
        for (state, &summary) in right.iter().enumerate() {
            by_claims.entry(self.summaries[summary].claims(*shared)).or_default().push(state);
        }
        let partners = |summary: &usize| by_claims.get(&self.summaries[*summary].claims(*shared));
        let partners: Vec<&[usize]> =
            left.iter().map(|summary| partners(summary).map_or(&[][..], |found| found)).collect();
        self.joins_left = partners.iter().try_fold(self.joins_left, |left, found| left.checked_sub(found.len()))?;

        let mut products = Vec::new();
        for (a, partners) in partners.into_iter().enumerate() {
            for &b in partners {
                if let Some(whole) = self.summaries[left[a]].join(&self.summaries[right[b]], *finished) {
                    let whole = self.summaries.insert_full(whole).0 as u32;
                    products.push(Product { whole, children: [a as u32, b as u32] });
                }
            }
        }
        // In the summaries' order, the same states make the same list however they were reached.
        products.sort_unstable();
        let mut states = Vec::new();
        for run in products.chunk_by_mut(|a, b| a.whole == b.whole) {
            states.push(run[0].whole as usize);
            run.iter_mut().for_each(|product| product.whole = states.len() as u32 - 1);
        }
        Some((states, products))
    }
}
