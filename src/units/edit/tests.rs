use super::*;
use crate::findings::Findings;
use crate::probability::Probability;
use crate::testing::seeded;
use crate::units::model::DEEPEST;
use crate::units::samples::Sample;
use crate::units::{Model, arbitrary, format};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const LOOP: Kind = Kind::Loop { cycles: 2, recovery: Probability::NEVER };
const VOTE: Kind = Kind::Vote { need: 0 };

/// "vote2(1 2 3)", with each unit by its number.
fn sketch(block: &Block) -> String {
    let members = block.members().iter().map(sketch).collect::<Vec<_>>().join(" ");
    match block {
        Block::Unit(unit) => unit.name.replace("Unit ", ""),
        Block::Group(Kind::Series, _) => format!("({members})"),
        Block::Group(Kind::Vote { need }, _) => format!("vote{need}({members})"),
        Block::Group(Kind::Loop { .. }, _) => format!("loop({members})"),
        Block::Group(kind, _) => format!("{kind:?}({members})"),
    }
}

fn after(edits: &[Edit]) -> (Block, Selection) {
    let start = (Sample::Blank.model().structure, Selection::of(Vec::new()));
    edits.iter().fold(start, |(block, selection), &edit| block.edited(edit, &selection).unwrap())
}

#[test]
fn a_structure_is_built_from_one_unit() {
    use Edit::*;
    let stories: [(&[Edit], &str); 9] = [
        (&[Remove, MoveLater], "1"),
        (&[AddUnit, AddUnit, MoveEarlier], "(1 3 2)"),
        (&[AddUnit, Remove], "1"),
        (&[AddUnit, Wrap(VOTE)], "(1 vote2(2 3 4))"),
        (&[Wrap(VOTE), AddBranch, Copy], "vote3(1 2 3 4 5)"),
        (&[Wrap(Kind::First), AddBranch, AddUnit], "First(1 2 (3 4))"),
        (&[AddUnit, Wrap(LOOP), Copy], "(1 loop(2) loop(3))"),
        (&[AddUnit, Wrap(Kind::All), Unwrap], "(1 2 3)"),
        (&[AddUnit, Wrap(Kind::All), Unwrap, Wrap(LOOP)], "(1 loop((2 3)))"),
    ];
    for (edits, expected) in stories {
        assert_eq!(sketch(&after(edits).0), expected, "{edits:?}");
    }
}

#[test]
fn a_selection_reaches_across_groups_and_a_group_goes_with_its_last_member() {
    let (block, _) = after(&[Edit::AddUnit, Edit::AddUnit, Edit::Wrap(LOOP)]);
    let both = Selection::of(vec![2, 0]).reaching(&[1]);
    assert_eq!(both, Selection { path: vec![1], count: 2 });
    assert_eq!(sketch(&block.edited(Edit::Wrap(VOTE), &both).unwrap().0), "(1 vote2(2 loop(3)))");
    assert_eq!(sketch(&block.edited(Edit::Wrap(Kind::All), &both.reaching(&[0])).unwrap().0), "All(1 2 loop(3))");
    assert_eq!(sketch(&block.edited(Edit::Remove, &Selection::of(vec![2, 0])).unwrap().0), "(1 2)");
}

#[test]
fn an_edit_past_a_limit_is_refused() {
    let (deepest, selection) = after(&[Edit::Wrap(LOOP); DEEPEST]);
    assert_eq!(deepest.edited(Edit::Wrap(LOOP), &selection).unwrap_err().id, "units-too-deep");
}

fn edits() -> impl Strategy<Value = Edit> {
    use Edit::*;
    let wraps = [Kind::Series, Kind::All, Kind::First, VOTE, LOOP].map(Wrap);
    select([&[AddUnit, AddBranch, Unwrap, MoveEarlier, MoveLater, Copy, Remove, Remove][..], &wraps].concat())
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_edits_leave_a_model_that_is_read_back(
        mut model in arbitrary::model(),
        steps in vec((edits(), vec(0..4usize, 0..4), 1..4usize), 1..6),
    ) {
        for (edit, path, count) in steps {
            let selection = Selection { path, count }.within(&model.structure);
            let (structure, selection) = model.structure.edited(edit, &selection).unwrap();
            prop_assert!(selection.holds(&selection.path) && !structure.selected(&selection).is_empty());
            model = Model { structure, ..model };
        }
        prop_assert_eq!(format::read("a.json", &format::write(&model), &mut Findings::default()), Some(model));
    }

    #[test]
    fn a_unit_is_found_by_its_number(Model { structure, .. } in arbitrary::model()) {
        for (number, unit) in structure.units().enumerate() {
            let selection = Selection::of_unit(&structure, number);
            prop_assert!(std::ptr::eq(structure.at(&selection.path).unit().unwrap(), unit));
            prop_assert_eq!(selection.first_unit(&structure), number);
        }
    }
}
