//! The fretboard as a component: whether it shows, for which hand, and its drawing.

use super::neck::{Handedness, HighestFrets, NeckLayout};
use crate::layout::{Role, string_names};
use crate::song::{
    Beat, Fret, Note, Song, Spelling, StringNumber, Track, TrackIndex, TrackKind, TrackSetup,
};
use crate::store::ViewSettings;
use crate::tui::drawing::{Canvas, saturating_u16};
use crate::tui::input::FretboardAction;
use crate::tui::theme::ScreenElement;
use crate::tui::viewer::areas::{ViewerAreas, fretboard_fits};
use crate::tui::viewer::elsewhere::lack_of;
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::scene::Scene;

const INLAYS: [usize; 10] = [3, 5, 7, 9, 12, 15, 17, 19, 21, 24];

/// A gap above the strings, and a row below them for the numbers of the frets.
const ROWS_AROUND_STRINGS: usize = 2;

pub(crate) struct Fretboard {
    /// It still stays hidden in a small window, and on a track without strings.
    is_wanted: bool,
    hand: Handedness,
}

impl Fretboard {
    pub(crate) fn new(settings: ViewSettings) -> Self {
        Self {
            is_wanted: settings.fretboard,
            hand: if settings.left_handed {
                Handedness::Left
            } else {
                Handedness::Right
            },
        }
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.is_wanted
    }

    pub(crate) fn is_left_handed(&self) -> bool {
        self.hand == Handedness::Left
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
        song: &Song,
        track: TrackIndex,
        areas: ViewerAreas,
        reply: &mut Reply,
    ) {
        match action {
            FretboardAction::ShowOrHide => self.is_wanted = !self.is_wanted,
            FretboardAction::Mirror => {
                self.is_wanted = true;
                self.hand = match self.hand {
                    Handedness::Right => Handedness::Left,
                    Handedness::Left => Handedness::Right,
                };
            }
        }

        if !self.is_wanted {
            return;
        }
        let track = song.track(track);
        let has_strings = |track: &Track| track.kind() == TrackKind::Strings;
        if !has_strings(track) {
            reply.say(lack_of("strings", song, has_strings));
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
        let of_next = dots_of(next_beats(scene).into_iter(), scene);
        let of_measure = dots_of(bar.beats(), scene);

        let highest = HighestFrets {
            of_measure: highest_fret(&of_measure).max(highest_fret(&of_next)),
            of_beat: highest_fret(&of_beat),
        };
        let neck = NeckLayout::new(canvas.width(), highest, self.hand);

        for (index, name) in string_names(&track.setup().tuning).iter().enumerate() {
            let y = row_of(StringNumber::from_index(index));
            canvas.put(neck.x_of_string_name(name), y, name, Role::Plain);
            draw_string(canvas, &neck, y);
        }
        draw_inlays(canvas, &neck, track.tuning().len());
        draw_fret_numbers(canvas, &neck);
        draw_capos(canvas, &neck, track.setup());
        draw_dots(canvas, &neck, &of_next, ScreenElement::NextNote);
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
    let spelling = scene.spelling();
    let notes = beats.flat_map(Beat::notes);
    notes
        .filter_map(|note| NoteDot::of(note, setup, spelling))
        .collect()
}

/// The beats in which notes are struck next, in this measure or the one after it.
fn next_beats<'a>(scene: &Scene<'a>) -> Vec<Beat<'a>> {
    let track = scene.track();
    let is_struck = |beat: &Beat| beat.is_timed() && beat.notes().any(Note::is_struck);
    let mut coming: Vec<Beat> = track.bar(scene.beat.measure).beats().collect();
    coming.retain(|beat| beat.position() > scene.beat && is_struck(beat));

    let next_measure = match scene.playback.looped_measures() {
        Some(looped) if looped.last() == scene.beat.measure => looped.start,
        _ => scene.beat.measure.next(),
    };
    if coming.is_empty() && scene.song().all_measures().contains(next_measure) {
        coming.extend(track.bar(next_measure).beats().filter(is_struck));
    }
    let first = coming.iter().map(|beat| beat.start()).min();
    coming.retain(|beat| Some(beat.start()) == first);
    coming
}

fn highest_fret(dots: &[NoteDot]) -> usize {
    dots.iter().map(|dot| dot.fret).max().unwrap_or(0)
}

fn row_of(string: StringNumber) -> usize {
    string.number().into()
}

fn draw_string(canvas: &mut Canvas, neck: &NeckLayout, y: usize) {
    let glyphs = canvas.glyphs();
    let span = neck.string_span();
    let line = glyphs.pick("-", "─").repeat(span.len());
    canvas.put(span.start, y, &line, Role::StaffLine);

    let wire = glyphs.pick("|", "┼");
    let nut = match neck.hand() {
        Handedness::Right => glyphs.pick("#", "╟"),
        Handedness::Left => glyphs.pick("#", "╢"),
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

fn draw_capos(canvas: &mut Canvas, neck: &NeckLayout, setup: &TrackSetup) {
    if let Some(partial) = &setup.partial_capo {
        let fret = from_nut(partial.fret, setup);
        draw_capo(canvas, neck, fret, &partial.strings);
    }
    if !setup.capo.is_open() {
        let strings: Vec<StringNumber> = setup.tuning.strings().collect();
        draw_capo(canvas, neck, setup.capo.number().into(), &strings);
    }
}

fn draw_capo(canvas: &mut Canvas, neck: &NeckLayout, fret: usize, strings: &[StringNumber]) {
    /// Its spaces clear the numbers beside it.
    const LABEL: &str = " capo ";

    let Some(x) = neck.x_in_fret(fret, 1) else {
        return;
    };
    let bar = canvas.glyphs().pick("#", "█");
    for &string in strings {
        canvas.put(x, row_of(string), bar, ScreenElement::Setup);
    }
    let y = usize::from(canvas.area().height - 1);
    canvas.put(x.saturating_sub(2), y, LABEL, ScreenElement::Setup);
}

/// No row lies between two strings, so an inlay is on the middle one. An octave has two.
fn draw_inlays(canvas: &mut Canvas, neck: &NeckLayout, string_count: usize) {
    const OCTAVE: usize = 12;

    let inlay = canvas.glyphs().pick("o", "●");
    let middle = string_count.div_ceil(2);
    let pair = [
        string_count.div_ceil(3),
        string_count + 1 - string_count.div_ceil(3),
    ];
    for fret in INLAYS {
        let Some(x) = neck.x_in_fret(fret, 1) else {
            continue;
        };
        let rows: &[usize] = if fret % OCTAVE == 0 { &pair } else { &[middle] };
        for &y in rows {
            canvas.put(x, y, inlay, Role::StaffLine);
        }
    }
}

/// The first fret has its number, and so has each one with an inlay.
fn draw_fret_numbers(canvas: &mut Canvas, neck: &NeckLayout) {
    let y = usize::from(canvas.area().height - 1);
    for fret in neck.frets() {
        let number = fret.to_string();
        let is_numbered = fret == neck.frets().start || INLAYS.contains(&fret);
        if is_numbered && let Some(x) = neck.x_in_fret(fret, number.len()) {
            canvas.put(x, y, &number, Role::Faint);
        }
    }
}

fn draw_dots(canvas: &mut Canvas, neck: &NeckLayout, dots: &[NoteDot], element: ScreenElement) {
    for dot in dots {
        let text = format!("{:^width$}", dot.name, width = neck.widest_note());
        if let Some(x) = neck.x_in_fret(dot.fret, text.len()) {
            canvas.put(x, row_of(dot.string), &text, element);
        }
    }
}
