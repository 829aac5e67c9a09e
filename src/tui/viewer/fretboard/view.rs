//! The fretboard as a component: whether it shows, for which hand, and its drawing.

use super::neck::{Hand, HighestFrets, Neck};
use crate::layout::{Glyphs, Role, string_names};
use crate::song::{Beat, Fret, Note, Spelling, StringNumber, Track, TrackKind, TrackSetup};
use crate::store::ViewSettings;
use crate::tui::drawing::{Canvas, saturating_u16};
use crate::tui::input::FretboardAction;
use crate::tui::theme::ScreenElement;
use crate::tui::viewer::areas::{ViewerAreas, fretboard_fits};
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::scene::Scene;

const INLAYS: [usize; 10] = [3, 5, 7, 9, 12, 15, 17, 19, 21, 24];

/// One row above the strings names the capo, and one below them numbers the frets.
const ROWS_AROUND_STRINGS: usize = 2;

pub(crate) struct Fretboard {
    /// It still stays hidden in a small window, and on a track without strings.
    is_wanted: bool,
    hand: Hand,
}

impl Fretboard {
    pub(crate) fn new(settings: ViewSettings) -> Self {
        Self {
            is_wanted: settings.fretboard,
            hand: if settings.left_handed {
                Hand::Left
            } else {
                Hand::Right
            },
        }
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.is_wanted
    }

    pub(crate) fn is_left_handed(&self) -> bool {
        self.hand == Hand::Left
    }

    /// The rows that it asks for.
    pub(crate) fn rows_for(&self, track: &Track) -> u16 {
        if !self.is_wanted || track.kind() != TrackKind::Strings {
            return 0;
        }
        saturating_u16(track.tuning().len() + ROWS_AROUND_STRINGS)
    }

    pub(crate) fn hide(&mut self) {
        self.is_wanted = false;
    }

    pub(crate) fn act(
        &mut self,
        action: FretboardAction,
        track: &Track,
        areas: ViewerAreas,
        reply: &mut Reply,
    ) {
        match action {
            FretboardAction::ShowOrHide => self.is_wanted = !self.is_wanted,
            FretboardAction::Mirror => {
                self.is_wanted = true;
                self.hand = match self.hand {
                    Hand::Right => Hand::Left,
                    Hand::Left => Hand::Right,
                };
            }
        }

        if !self.is_wanted {
            return;
        }
        if track.kind() != TrackKind::Strings {
            reply.say("this track has no strings");
        } else if !fretboard_fits(self.rows_for(track), areas.body) {
            reply.say("the fretboard needs a taller window");
        }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        if canvas.area().is_empty() {
            return;
        }
        let track = scene.track();
        let bar = track.bar(scene.beat.measure);
        let sounding = bar
            .beats_sounding_at(scene.beat.at)
            .filter(|beat| beat.is_timed());
        let of_beat = dots_of(sounding, scene);
        let of_measure = dots_of(bar.beats(), scene);

        let highest = HighestFrets {
            of_measure: highest_fret(&of_measure),
            of_beat: highest_fret(&of_beat),
        };
        let neck = Neck::new(canvas.width(), highest, self.hand);

        for (index, name) in string_names(&track.setup().tuning).iter().enumerate() {
            let y = row_of(StringNumber::from_index(index));
            canvas.put(neck.x_of_string_name(name), y, name, Role::Plain);
            draw_string(canvas, &neck, y, scene.glyphs);
        }
        draw_capos(canvas, &neck, track.setup(), scene.glyphs);
        draw_fret_numbers(canvas, &neck);
        draw_dots(canvas, &neck, &of_measure, Role::Faint.into());
        draw_dots(canvas, &neck, &of_beat, ScreenElement::Cursor);
    }
}

/// A note on the neck.
struct NoteDot {
    string: StringNumber,
    /// It counts from the nut.
    fret: usize,
    name: &'static str,
}

impl NoteDot {
    /// A dead note stands where the open string would.
    fn of(note: Note, setup: &TrackSetup, spelling: Spelling) -> Option<Self> {
        let string = note.string()?;
        let mut fret = Fret::OPEN;
        let mut name = "x";
        if !note.is_dead() {
            fret = note.fingered_fret()?;
            name = spelling.name(note.pitch());
        }
        Some(Self {
            string,
            fret: from_nut(setup.stopped_at(string, fret), setup),
            name,
        })
    }
}

fn from_nut(above_capo: Fret, setup: &TrackSetup) -> usize {
    usize::from(setup.capo.number()) + usize::from(above_capo.number())
}

fn dots_of<'a>(beats: impl Iterator<Item = Beat<'a>>, scene: &Scene) -> Vec<NoteDot> {
    let setup = scene.track().setup();
    let spelling = Spelling::of_key(scene.song().measure(scene.beat.measure).key);
    let notes = beats.flat_map(Beat::notes);
    notes
        .filter_map(|note| NoteDot::of(note, setup, spelling))
        .collect()
}

fn highest_fret(dots: &[NoteDot]) -> usize {
    dots.iter().map(|dot| dot.fret).max().unwrap_or(0)
}

fn row_of(string: StringNumber) -> usize {
    string.number().into()
}

fn draw_string(canvas: &mut Canvas, neck: &Neck, y: usize, glyphs: Glyphs) {
    let span = neck.string_span();
    let line = glyphs.pick("-", "─").repeat(span.len());
    canvas.put(span.start, y, &line, Role::StaffLine);

    let wire = glyphs.pick("|", "┼");
    let nut = match neck.hand() {
        Hand::Right => glyphs.pick("#", "╟"),
        Hand::Left => glyphs.pick("#", "╢"),
    };
    let frets = neck.frets();
    for fret in frets.start - 1..frets.end {
        if fret == 0 {
            canvas.put(neck.x_of_wire(fret), y, nut, Role::BarLine);
        } else {
            canvas.put(neck.x_of_wire(fret), y, wire, Role::StaffLine);
        }
    }
}

fn draw_capos(canvas: &mut Canvas, neck: &Neck, setup: &TrackSetup, glyphs: Glyphs) {
    if let Some(partial) = &setup.partial_capo {
        let fret = from_nut(partial.fret, setup);
        draw_capo(canvas, neck, fret, &partial.strings, glyphs);
    }
    if !setup.capo.is_open() {
        let strings: Vec<StringNumber> = setup.tuning.strings().collect();
        draw_capo(canvas, neck, setup.capo.number().into(), &strings, glyphs);
    }
}

fn draw_capo(
    canvas: &mut Canvas,
    neck: &Neck,
    fret: usize,
    strings: &[StringNumber],
    glyphs: Glyphs,
) {
    const LABEL: &str = "capo";

    if let Some(x) = neck.x_in_fret(fret, LABEL.len()) {
        canvas.put(x.saturating_sub(1), 0, LABEL, ScreenElement::Setup);
    }
    if let Some(x) = neck.x_in_fret(fret, 1) {
        for &string in strings {
            canvas.put(
                x,
                row_of(string),
                glyphs.pick("#", "█"),
                ScreenElement::Setup,
            );
        }
    }
}

/// The first fret has its number, and so has each one with an inlay.
fn draw_fret_numbers(canvas: &mut Canvas, neck: &Neck) {
    let y = usize::from(canvas.area().height - 1);
    for fret in neck.frets() {
        let number = fret.to_string();
        let is_numbered = fret == neck.frets().start || INLAYS.contains(&fret);
        if is_numbered && let Some(x) = neck.x_in_fret(fret, number.len()) {
            canvas.put(x, y, &number, Role::Faint);
        }
    }
}

fn draw_dots(canvas: &mut Canvas, neck: &Neck, dots: &[NoteDot], element: ScreenElement) {
    for dot in dots {
        if let Some(x) = neck.x_in_fret(dot.fret, dot.name.len()) {
            canvas.put(x, row_of(dot.string), dot.name, element);
        }
    }
}
