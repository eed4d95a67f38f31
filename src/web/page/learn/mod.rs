//! The Learn page: a lesson's problem and options beside its steps, and questions below.

mod controls;
mod keys;
mod player;
mod prose;
mod questions;
mod spots;

use yew::prelude::*;

use super::browser;
use super::link::{Exploration, Link};
use super::packing::PackedInput;
use super::state::{Action, Shared, Store};
use super::widgets::{Choice, Picture, value_of};
use crate::lesson::{Exercise, Lesson, Topic};
use crate::web::client::Client;
use crate::web::protocol::{Command, Problem, Reply};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) store: Store,
    pub(super) exercise: Exercise,
    pub(super) step: usize,
}

/// The latest lesson of this topic, and why the current exercise has none, if so.
#[hook]
fn use_lesson(exercise: &Exercise) -> (Option<Shared<Lesson>>, Option<Problem>) {
    // A worker of its own, so that a lesson never waits for a search, nor a search for a lesson.
    let client = use_memo((), |()| Client::new(browser::asset("start-tutor.js")));
    let (lesson, problem) = (use_state(|| None::<(Topic, Shared<Lesson>)>), use_state(|| None));
    let (set_lesson, set_problem) = (lesson.setter(), problem.setter());
    use_effect_with(exercise.clone(), move |exercise| {
        let topic = exercise.topic;
        let command = Command::Teach(postcard::to_allocvec(exercise).unwrap_or_default());
        let ticket = client.ask(command, move |reply| match reply {
            Reply::Lesson(taught) => {
                set_lesson
                    .set(postcard::from_bytes(&taught).ok().map(|it| (topic, Shared::new(it))));
                set_problem.set(None);
            }
            Reply::Failed(failure) => set_problem.set(Some(failure)),
            _ => {}
        });
        move || drop(ticket)
    });
    (lesson.as_ref().filter(|it| it.0 == exercise.topic).map(|it| it.1.clone()), (*problem).clone())
}

#[component]
pub(super) fn Learn(Props { store, exercise, step }: &Props) -> Html {
    let (topic, (lesson, problem)) = (exercise.topic, use_lesson(exercise));
    let dispatcher = store.dispatcher();
    let go = Callback::from(move |(exercise, step)| {
        dispatcher.dispatch(Action::Follow(Link::Learn(exercise, step)))
    });
    let current = exercise.clone();
    let on_step = go.reform(move |step| (current.clone(), step));
    html! {
        <main class="learn">
            <nav aria-label="Lessons">
                for other in Topic::ALL {
                    <a
                        href={store.lesson(Some(other)).fragment()}
                        aria-current={(other == topic).then_some("page")}
                    >
                        { other.title() }
                    </a>
                }
            </nav>
            <div class="card problem">
                <h2>{ topic.title() }</h2>
                if let Some(lesson) = &lesson {
                    <p>{ &lesson.statement }</p>
                    <Picture
                        scene={Shared::new(lesson.problem.clone())}
                        label="An example of what is sought"
                    />
                    <p class="small">{ &lesson.source }</p>
                }
                for &(name, label, _) in topic.fields() {
                    { field(exercise, name, label, problem.as_ref(), &go) }
                }
                if let Some(problem) = problem.as_ref().filter(|it| topic.fields().iter().all(|field| it.option() != Some(field.0))) {
                    <p class="error" role="alert">{ problem.message() }</p>
                }
                <a class="small" href={in_explore(exercise).fragment()}>
                    { "Open this in Explore" }
                </a>
                if let Some(lesson) = &lesson { { prose::new_terms(lesson, *step) } }
            </div>
            if let Some(lesson) = lesson {
                <player::Player
                    lesson={lesson.clone()}
                    {topic}
                    step={*step}
                    {on_step}
                    is_stale={problem.is_some()}
                />
                { questions::questions(&lesson) }
            }
        </main>
    }
}

fn field(
    exercise: &Exercise,
    name: &'static str,
    label: &'static str,
    problem: Option<&Problem>,
    go: &Callback<(Exercise, usize)>,
) -> Html {
    let (id, value, before) =
        (format!("lesson-{name}"), exercise.get(name).to_owned(), exercise.clone());
    let set = go.reform(move |value: String| {
        let mut exercise = before.clone();
        exercise.set(name, &value);
        (exercise, 0)
    });
    let error = problem.filter(|problem| problem.option() == Some(name)).map(Problem::message);
    let is_word = ["string", "target", "background"].contains(&name);
    html! {
        <div class={classes!("field", is_word.then_some("word"))} key={name}>
            <label for={id.clone()}>{ label }</label>
            if name == "metric" {
                <Choice
                    {id}
                    values={["hamming", "edit"].map(|it| (it.to_owned(), it.to_owned())).to_vec()}
                    {value}
                    on_change={set}
                />
            } else {
                <input
                    {id}
                    type="text"
                    {value}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    aria-invalid={error.is_some().to_string()}
                    oninput={set.reform(|event: InputEvent| value_of(&event))}
                />
            }
            if let Some(error) = error { <p class="error" role="alert">{ error }</p> }
        </div>
    }
}

fn in_explore(exercise: &Exercise) -> Link {
    let fasta: String =
        exercise.words().iter().map(|(name, word)| format!(">{name}\n{word}\n")).collect();
    let request = Some(exercise.request().with("method", ""));
    Link::Explore(
        Exploration {
            request,
            input: Some(PackedInput::new([&[fasta.into()], &[]])),
            ..Exploration::default()
        }
        .into(),
    )
}
