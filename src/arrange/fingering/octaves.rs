//! Chooses the octave of every note, so that it is on the neck.
//!
//! Notes that are tied or slurred together are a chain. It moves as one, and stays on one string.

use super::job::{Freedom, Job};
use super::neck::{Neck, StringSet};
use super::part::{Moment, Part, authors_frets};
use super::want::{OCTAVES, Want};
use crate::song::{Fret, OCTAVE};
use std::ops::Range;

/// A part moves as a whole only if one note in so many is off the neck.
const NOTES_PER_STRAY: usize = 3;
/// Notes that are no more semitones apart make a line, which a leap of an octave would break.
const WIDEST_STEP: i32 = 4;
/// So many notes may follow another into its octave, for each break in the line that this saves.
const FOLLOWERS_PER_BREAK: usize = 4;
/// A note is a pedal if it comes so often in a bar.
const FEWEST_PEDALS: usize = 2;
/// From here up, a pedal has a place near the rest of its riff.
const HIGHEST_PEDAL_FRET: Fret = Fret::new(5);
/// From this fret up, the hand has left the nut too far to go back between two notes.
const HIGH_FRET: Fret = Fret::new(7);

/// By how many octaves a whole part moves when it goes to another instrument.
pub(super) fn octaves_of_part(job: Job, neck: &Neck, part: &Part) -> i8 {
    let is_same_instrument =
        job.freedom != Freedom::Fresh && job.track.tuning().len() == neck.string_count();
    if is_same_instrument || job.freedom == Freedom::SamePitches {
        return 0;
    }
    let pitches_at = |octaves: i8| {
        let semitones = job.semitones + OCTAVE * i32::from(octaves);
        let notes = part.notes.iter();
        notes.map(move |one| one.struck.pitch().transposed(semitones))
    };
    let strays = |octaves: i8| {
        pitches_at(octaves)
            .filter(|&pitch| !neck.has_pitch(pitch))
            .count()
    };
    if strays(0) * NOTES_PER_STRAY < part.notes.len() {
        return 0;
    }

    // A note that lies only high on the neck is nearly as awkward as one that is off it.
    let top_string = job.setup.tuning.pitches().max().unwrap_or_default();
    let highest_easy = top_string.raised(HIGH_FRET.number());
    let high_notes = |octaves: i8| {
        pitches_at(octaves)
            .filter(|&pitch| pitch > highest_easy)
            .count()
    };
    let best = OCTAVES
        .into_iter()
        .min_by_key(|&octaves| strays(octaves) + high_notes(octaves));
    best.unwrap_or(0)
}

/// What each note of a part wants, once it has moved by some semitones and is on the neck.
pub(super) fn fit_on_neck(neck: &Neck, part: &Part, semitones: i32, freedom: Freedom) -> Vec<Want> {
    let mut fitting = Fitting {
        neck,
        part,
        semitones,
        wants: Vec::with_capacity(part.notes.len()),
        chains: Chains::of(part),
    };
    for note in 0..part.notes.len() {
        fitting.wants.push(fitting.want(note, 0));
    }
    for chain in 0..fitting.chains.spans.len() {
        fitting.fit_chain(chain);
    }
    for bar in &part.bars {
        let bar = &part.moments[bar.clone()];
        fitting.mend_lines(bar);
        if freedom == Freedom::Usual {
            fitting.raise_stranded_pedals(bar);
        }
    }
    fitting.wants
}

struct Chains {
    /// The indexes of all notes, chain after chain.
    notes: Vec<usize>,
    /// Where each chain lies in `notes`.
    spans: Vec<Range<usize>>,
    /// For each note, its chain.
    of_note: Vec<usize>,
}

impl Chains {
    fn of(part: &Part) -> Self {
        let mut of_note: Vec<usize> = Vec::with_capacity(part.notes.len());
        let mut count = 0;
        for note in &part.notes {
            match note.follows {
                Some(join) => of_note.push(of_note[join.from]),
                None => {
                    of_note.push(count);
                    count += 1;
                }
            }
        }

        let mut notes: Vec<usize> = (0..part.notes.len()).collect();
        notes.sort_by_key(|&note| of_note[note]);
        let mut spans = Vec::with_capacity(count);
        let mut start = 0;
        for chain in notes.chunk_by(|&one, &next| of_note[one] == of_note[next]) {
            spans.push(start..start + chain.len());
            start += chain.len();
        }
        Self {
            notes,
            spans,
            of_note,
        }
    }

    fn notes_of(&self, chain: usize) -> &[usize] {
        &self.notes[self.spans[chain].clone()]
    }
}

struct Fitting<'a> {
    neck: &'a Neck,
    part: &'a Part<'a>,
    semitones: i32,
    wants: Vec<Want>,
    chains: Chains,
}

impl Fitting<'_> {
    fn want(&self, note: usize, octaves: i8) -> Want {
        let semitones = self.semitones + OCTAVE * i32::from(octaves);
        Want {
            octaves,
            ..Want::new(self.neck, &self.part.notes[note], semitones)
        }
    }

    /// The strings that have all of a chain in an octave.
    fn strings_for(&self, chain: usize, octaves: i8) -> StringSet {
        let mut strings = StringSet::ALL;
        for &note in self.chains.notes_of(chain) {
            let mut want = self.wants[note];
            if want.octaves != octaves {
                want = self.want(note, octaves);
            }
            strings = strings.shared_with(want.strings);
        }
        strings
    }

    fn fit_chain(&mut self, chain: usize) {
        let mut octaves = OCTAVES.into_iter();
        match octaves.find(|&octaves| !self.strings_for(chain, octaves).is_empty()) {
            Some(octaves) => self.move_chain(chain, octaves),
            None => self.fit_notes_singly(chain),
        }
    }

    fn move_chain(&mut self, chain: usize, octaves: i8) {
        let strings = self.strings_for(chain, octaves);
        for &note in self.chains.notes_of(chain) {
            if self.wants[note].octaves != octaves {
                self.wants[note] = self.want(note, octaves);
            }
            self.wants[note].strings = strings;
        }
    }

    /// No string has the whole chain, so it will break somewhere.
    fn fit_notes_singly(&mut self, chain: usize) {
        for &note in self.chains.notes_of(chain) {
            let mut wants = OCTAVES.into_iter().map(|octaves| self.want(note, octaves));
            if let Some(want) = wants.find(|want| !want.strings.is_empty()) {
                self.wants[note] = want;
            }
        }
    }

    /// An open bass string sounds under any position, but the fret that takes its place does not.
    fn raise_stranded_pedals(&mut self, bar: &[Moment]) {
        let mut pedals = Vec::new();
        let mut stays_high = true;
        let mut must_be_high = false;
        for moment in bar {
            let notes = self.part.notes_of(moment);
            let lowest = authors_frets(notes).lowest_stopped();
            if !lowest.is_open() {
                stays_high &= lowest >= HIGH_FRET;
                must_be_high |= self
                    .frets_for(moment.notes.start)
                    .all(|fret| fret >= HIGH_FRET);
            } else if notes.len() == 1 && self.has_lost_open_string(moment.notes.start) {
                pedals.push(moment.notes.start);
            }
        }
        if pedals.len() < FEWEST_PEDALS || !stays_high || !must_be_high {
            return;
        }
        for pedal in pedals {
            let chain = self.chains.of_note[pedal];
            if self.chains.notes_of(chain).len() == 1 && !self.strings_for(chain, 1).is_empty() {
                self.move_chain(chain, 1);
            }
        }
    }

    /// Whether a note now has no place but a fret near the nut.
    fn has_lost_open_string(&self, note: usize) -> bool {
        let is_near_nut = |fret: Fret| !fret.is_open() && fret < HIGHEST_PEDAL_FRET;
        self.wants[note].octaves == 0 && self.frets_for(note).all(is_near_nut)
    }

    /// Its fret on each string that has it.
    fn frets_for(&self, note: usize) -> impl Iterator<Item = Fret> {
        let want = self.wants[note];
        let strings = self.neck.strings();
        strings.filter_map(move |string| want.fret_on(self.neck, string))
    }

    /// Lines end with their bar, so that equal bars come out alike.
    fn mend_lines(&mut self, bar: &[Moment]) {
        let part = self.part;
        let goes_on = |one: &Moment, next: &Moment| {
            let ([one_note], [next_note]) = (part.notes_of(one), part.notes_of(next)) else {
                return false;
            };
            let step = next_note
                .struck
                .pitch()
                .semitones_above(one_note.struck.pitch());
            !next.follows_rest && step.abs() <= WIDEST_STEP
        };
        for line in bar.chunk_by(goes_on).filter(|line| line.len() > 1) {
            self.mend_line(line[0].notes.start..line[line.len() - 1].notes.end);
        }
    }

    /// Lets the rest of a line follow the notes that had to move, if that plays better.
    fn mend_line(&mut self, line: Range<usize>) {
        let wants = &self.wants[line.clone()];
        let mut moves = wants.iter().map(|want| want.octaves);
        let Some(octaves) = moves.find(|&octaves| octaves != 0) else {
            return;
        };
        let pairs = wants.windows(2);
        let breaks = pairs
            .filter(|pair| pair[0].octaves != pair[1].octaves)
            .count();

        let mut followers = Vec::new();
        for note in line.clone() {
            if self.wants[note].octaves != octaves {
                followers.push(self.chains.of_note[note]);
            }
        }
        if followers.len() > breaks * FOLLOWERS_PER_BREAK {
            return;
        }
        followers.dedup();
        let can_follow = |&chain: &usize| {
            let mut notes = self.chains.notes_of(chain).iter();
            notes.all(|note| line.contains(note)) && !self.strings_for(chain, octaves).is_empty()
        };
        if followers.iter().all(can_follow) {
            for chain in followers {
                self.move_chain(chain, octaves);
            }
        }
    }
}
