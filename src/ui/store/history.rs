//! A value with its undo and redo steps.

use std::collections::VecDeque;

const MOST_STEPS: usize = 100;

#[derive(Clone)]
pub struct History<T> {
    past: VecDeque<T>,
    present: T,
    future: Vec<T>,
    /// The typing or dragging that made the last change, while it lasts.
    gesture: Option<String>,
}

impl<T: PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self { past: VecDeque::new(), present, future: Vec::new(), gesture: None }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    /// Changes in a row by one gesture are one step. Gives whether anything changed.
    pub fn change(&mut self, next: T, gesture: Option<String>) -> bool {
        if next == self.present {
            return false;
        }
        let before = std::mem::replace(&mut self.present, next);
        if gesture.is_none() || gesture != self.gesture {
            if self.past.len() == MOST_STEPS {
                self.past.pop_front();
            }
            self.past.push_back(before);
        }
        self.gesture = gesture;
        self.future.clear();
        true
    }

    /// Takes back what the present gesture has changed, and leaves nothing to redo.
    pub fn abandon_gesture(&mut self) {
        if let Some(before) = self.gesture.take().and_then(|_| self.past.pop_back()) {
            self.present = before;
        }
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_gesture();
        if let Some(earlier) = self.past.pop_back() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.end_gesture();
        if let Some(later) = self.future.pop() {
            self.past.push_back(std::mem::replace(&mut self.present, later));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn undone(mut history: History<u32>) -> Vec<u32> {
        std::iter::from_fn(|| history.can_undo().then(|| history.undo()).map(|()| *history.present())).collect()
    }

    #[test]
    fn a_gesture_is_one_step_and_no_change_is_none() {
        let mut history = History::new(0);
        let drag = || Some("drag".to_owned());
        history.change(1, drag());
        history.change(2, drag());
        history.end_gesture();
        history.change(3, drag());
        history.change(3, None);
        history.change(4, None);
        assert_eq!(undone(history), [3, 2, 0]);
    }

    #[test]
    fn only_a_gesture_that_is_under_way_can_be_abandoned() {
        let mut history = History::new(0);
        history.change(1, None);
        history.change(8, Some("typing".to_owned()));
        history.change(87, Some("typing".to_owned()));
        history.abandon_gesture();
        history.abandon_gesture();
        assert_eq!((*history.present(), history.can_redo(), undone(history)), (1, false, vec![0]));
    }

    #[test]
    fn a_change_after_undo_ends_redo() {
        let mut history = History::new(0);
        history.change(1, None);
        history.undo();
        history.redo();
        assert_eq!(*history.present(), 1);
        history.undo();
        history.change(2, None);
        assert!(!history.can_redo());
    }

    #[test]
    fn the_oldest_steps_are_forgotten() {
        let mut history = History::new(0);
        (1..=150).for_each(|value| _ = history.change(value, None));
        assert_eq!(undone(history).last(), Some(&50));
    }
}
