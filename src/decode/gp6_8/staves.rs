//! The score's tracks and their staves. Each staff becomes a track of the song.

use super::chord::read_chord;
use super::mix_automation::{self, MixAutomation};
use super::mixer;
use super::pedal::{self, PedalAutomation};
use super::percussion::DrumMap;
use super::xml::Node;
use crate::decode::error::Cause;
use crate::decode::limits;
use crate::song::{ChordId, LyricLine, MeasureIndex, TrackBuilder, TrackIndex, TrackSetup, Verse};
use std::collections::HashMap;
use std::rc::Rc;

/// A name is copied to every staff of its track, so a longer one is cut.
const MOST_NAME_LETTERS: usize = 1000;

/// A track that is being filled, and what its beats and notes refer to.
pub(super) struct ScoreStaff {
    pub(super) track: TrackBuilder,
    pub(super) drums: Rc<DrumMap>,
    /// The track's chords, by their ids in the file.
    pub(super) chords: HashMap<u32, ChordId>,
    pub(super) lets_all_ring: bool,
    /// Only the first staff of a track has any.
    pub(super) automations: Vec<MixAutomation>,
    /// The pedal holds the notes of all the staves of its track.
    pub(super) pedal_automations: Rc<[PedalAutomation]>,
}

/// A staff in the XML.
#[derive(Clone, Copy)]
pub(super) struct StaffNode<'a> {
    pub(super) node: Node<'a>,
    pub(super) track: Node<'a>,
    /// Its track's place among the tracks of the score, from 0.
    pub(super) track_rank: usize,
    /// Its place among all the staves of the score, from 0.
    pub(super) rank: usize,
}

/// Returns the staves from the top of the score down, and adds the lyrics to `verses`.
///
/// `setup_of` chooses the instrument of each.
pub(super) fn read_all(
    root: Node,
    verses: &mut Vec<Verse>,
    mut setup_of: impl FnMut(StaffNode) -> Result<TrackSetup, Cause>,
) -> Result<Vec<ScoreStaff>, Cause> {
    let mut staves = Vec::new();
    for (track_rank, track) in tracks_in_order(root)?.into_iter().enumerate() {
        let nodes = staves_of(track);
        limits::STAVES.check(nodes.len())?;
        limits::TRACKS.check(staves.len() + nodes.len())?;

        let mut setups = Vec::new();
        for &node in &nodes {
            let rank = staves.len() + setups.len();
            setups.push(setup_of(StaffNode {
                node,
                track,
                track_rank,
                rank,
            })?);
        }
        verses.extend(read_verses(track, TrackIndex::new(staves.len())));
        staves.extend(read_track(track, &nodes, setups)?);
    }
    Ok(staves)
}

/// The tracks that the master track lists, or all of them if it lists none.
fn tracks_in_order(root: Node) -> Result<Vec<Node>, Cause> {
    let tracks: Vec<Node> = root.at("Tracks").children_named("Track").collect();
    limits::TRACKS.check(tracks.len())?;

    let mut unlisted = HashMap::new();
    for &track in &tracks {
        unlisted.insert(track.integer_attribute::<u32>("id"), track);
    }
    let mut listed = Vec::new();
    for id in root.at("MasterTrack/Tracks").integers() {
        listed.extend(unlisted.remove(&id));
    }
    Ok(if listed.is_empty() { tracks } else { listed })
}

/// Guitar Pro 6 has no element for a staff, so the track stands in for each.
fn staves_of(track: Node) -> Vec<Node> {
    let staves: Vec<Node> = track.at("Staves").children_named("Staff").collect();
    if !staves.is_empty() {
        return staves;
    }
    let instrument = track.at("Instrument").attribute("ref");
    let has_grand_staff = instrument.ends_with("-gs") || track.at("GrandStaff").exists();
    if has_grand_staff {
        vec![track, track]
    } else {
        vec![track]
    }
}

fn read_verses(track: Node, singer: TrackIndex) -> Vec<Verse> {
    let mut verses = Vec::new();
    for (node, line) in track
        .at("Lyrics")
        .children_named("Line")
        .zip(LyricLine::ALL)
    {
        verses.push(Verse {
            line,
            singer: Some(singer),
            first_measure: MeasureIndex::new(node.at("Offset").integer().unwrap_or(0)),
            text: node.at("Text").text().to_string(),
            sung_bytes: 0,
        });
    }
    verses
}

fn read_track(
    track: Node,
    staff_nodes: &[Node],
    setups: Vec<TrackSetup>,
) -> Result<Vec<ScoreStaff>, Cause> {
    let letters = track.at("Name").text().chars();
    let name: String = letters.take(MOST_NAME_LETTERS).collect();
    let mix = mixer::read_opening_mix(track);
    let pedal_automations = Rc::from(pedal::read_automations(track));
    let drums = Rc::new(DrumMap::of(track));

    let mut staves = Vec::new();
    for (index, mut setup) in setups.into_iter().enumerate() {
        setup.mix = mix;
        let mut automations = Vec::new();
        if index == 0 {
            setup.name = name.clone();
            automations = mix_automation::read_automations(track);
        } else {
            setup.name = format!("{name} (staff {})", index + 1);
        }

        let mut builder = TrackBuilder::new(setup);
        let chords = read_chords(staff_nodes[index], &mut builder)?;
        staves.push(ScoreStaff {
            track: builder,
            drums: Rc::clone(&drums),
            chords,
            lets_all_ring: track.at("LetRingThroughout").exists(),
            automations,
            pedal_automations: Rc::clone(&pedal_automations),
        });
    }
    Ok(staves)
}

/// Adds a staff's chords to its track. Returns them by their ids in the file.
fn read_chords(staff: Node, track: &mut TrackBuilder) -> Result<HashMap<u32, ChordId>, Cause> {
    let mut chords = HashMap::new();
    for collection in ["ChordCollection", "DiagramCollection"] {
        for item in staff.property(collection).at("Items").children() {
            limits::CHORDS.check(track.track().chords().len() + 1)?;
            let chord = read_chord(item, track.setup().tuning.string_count());
            let chord = track.add_chord(chord);
            if let Some(id) = item.integer_attribute("id") {
                chords.insert(id, chord);
            }
        }
    }
    Ok(chords)
}
