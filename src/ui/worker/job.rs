//! A question that follows the user's edits, as a hook.

use super::client::Task;
use crate::engine::{Question, Response};
use crate::progress::Progress;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// After an edit has cut a job short the next waits this long, or a drag would start a worker for each frame.
const SETTLING_MILLISECONDS: u32 = 120;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    /// With the share that is done, if that can be known.
    Working(Option<f64>),
    Done,
    Stopped,
    Failed,
}

/// How the work stands, and its two buttons.
#[derive(Clone, PartialEq)]
pub struct Status {
    pub phase: Phase,
    pub stop: Callback<()>,
    pub restart: Callback<()>,
}

/// An answer's indices mean something only with its own question, so the two stay together.
#[derive(PartialEq)]
pub struct Answered<Q: Question> {
    pub question: Q,
    pub answer: Q::Answer,
}

#[derive(Clone, PartialEq)]
pub struct Job<Q: Question> {
    /// The latest answer or best so far. It may be to an earlier question, and spares a flicker.
    pub latest: Option<Rc<Answered<Q>>>,
    pub is_current: bool,
    pub status: Status,
}

impl<Q: Question> Job<Q> {
    pub fn current(&self) -> Option<&Q::Answer> {
        self.latest.as_ref().filter(|_| self.is_current).map(|latest| &latest.answer)
    }

    /// What to show: an earlier answer only for as long as the new one is on its way.
    pub fn shown(&self) -> Option<&Rc<Answered<Q>>> {
        self.latest.as_ref().filter(|_| self.is_current || matches!(self.status.phase, Phase::Working(_)))
    }
}

/// Answers `question` whenever it changes: during the render if it `is_quick`, else in a worker.
#[hook]
pub fn use_job<Q: Question>(question: Option<Q>, is_quick: bool) -> Job<Q> {
    let (quick, slow) = if is_quick { (question, None) } else { (None, question) };
    let at_once = use_memo(quick, |quick| {
        quick.clone().map(|question| Rc::new(Answered { answer: question.answer_now(), question }))
    });
    let latest = use_state(|| None::<Rc<Answered<Q>>>);
    // Whether it came from the worker or was quick.
    let newest = use_mut_ref(|| None::<Rc<Answered<Q>>>);
    let progress = use_state(|| None::<(Q, Phase)>);
    let task = use_mut_ref(|| None::<Task>);

    let restart = use_callback(slow.clone(), {
        let (task, latest, progress) = (task.clone(), latest.setter(), progress.setter());
        move |(), question: &Option<Q>| {
            task.replace(None);
            progress.set(None);
            task.replace(question.clone().and_then(|question| start(question, latest.clone(), progress.clone())));
        }
    });
    let stop = use_callback(slow.clone(), {
        let (task, progress) = (task.clone(), progress.setter());
        move |(), question: &Option<Q>| {
            task.replace(None);
            progress.set(question.clone().map(|question| (question, Phase::Stopped)));
        }
    });
    let was_interrupted = use_mut_ref(|| false);
    use_effect_with(restart.clone(), move |restart| {
        let (restart, has_started) = (restart.clone(), Rc::new(Cell::new(false)));
        let starts = has_started.clone();
        let wait = Timeout::new(if was_interrupted.take() { SETTLING_MILLISECONDS } else { 0 }, move || {
            starts.set(true);
            restart.emit(());
        });
        move || {
            drop(wait);
            was_interrupted.replace(task.take().map_or(!has_started.get(), |task| task.is_busy()));
        }
    });

    let mut newest = newest.borrow_mut();
    let Some(question) = slow else {
        newest.clone_from(&at_once);
        return Job { latest: newest.clone(), is_current: true, status: Status { phase: Phase::Done, stop, restart } };
    };
    let phase =
        progress.as_ref().filter(|(asked, _)| *asked == question).map_or(Phase::Working(None), |&(_, phase)| phase);
    let is_current = latest.as_ref().is_some_and(|latest| latest.question == question);
    if is_current {
        newest.clone_from(&latest);
    }
    Job { latest: newest.clone(), is_current, status: Status { phase, stop, restart } }
}

fn start<Q: Question>(
    question: Q,
    latest: UseStateSetter<Option<Rc<Answered<Q>>>>,
    progress: UseStateSetter<Option<(Q, Phase)>>,
) -> Option<Task> {
    let asked = question.clone();
    let listen = Rc::new(move |response| {
        let (answer, phase) = match response {
            Some(Response::Working(Progress::Share(share))) => (None, Phase::Working(Some(share))),
            Some(Response::Working(Progress::Best(best))) => (Some(best), Phase::Working(None)),
            Some(Response::Done(answer)) => (Some(answer), Phase::Done),
            None => (None, Phase::Failed),
        };
        if let Some(answer) = answer {
            latest.set(Some(Rc::new(Answered { question: asked.clone(), answer })));
        }
        progress.set(Some((asked.clone(), phase)));
    });
    let on_response = listen.clone();
    Task::start(question, move |response| on_response(response)).or_else(|| {
        listen(None);
        None
    })
}
