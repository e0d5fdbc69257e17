import type { Section } from './section.js';

export const STANDARD_SECTIONS: readonly Section[] = [
  {
    topic: 'timing',
    language: 'timing',
    notes:
      'Digital waveforms, one character for each cycle: `0` `1` levels, `p` `n` clocks (`P` `N` with an arrow), `=` or `2` to `9` data, `x` unknown, `z` high impedance, `.` to hold and `|` for a gap. After a wave may come `data: […]`, `period: 2`, `phase: 0.5` and `node: ..a`. `[Name]` starts a group and `---` leaves a space. The opening line takes `[hscale: 2, tick: 0]`.',
    example: `timing "Handshake"
CLK: P......
[Bus]
  REQ:  01..0..  node: .a
  ACK:  0..1.0.  node: ...b
  DATA: x=..x..  data: ["0x2F"]
a ~> b "2 cycles"`,
  },
  {
    topic: 'genogram',
    language: 'genogram',
    notes:
      'A family over generations. A person is `id [male|female|unknown, born, died, flags]`, with the flags `index`, `deceased`, `adopted`, `foster`, `twin` and `twin-identical`, and `label:`, `age:`, `note:` and `conditions: a + b`. Couples are `--` (married), `-x-` (divorced), `-/-` (separated) or `~` (cohabiting), with their children indented beneath. Ties are `-close-`, `-fused-`, `-distant-`, `-hostile-`, `-conflict-`, `-cutoff-` and `-abuse->`.',
    example: `genogram "A family"
father [male, 1950, 2018] -- mother [female, 1953] "m. 1975"
  son [male, 1977]
  client [female, 1980, index]
client -close- mother`,
  },
  {
    topic: 'ecomap',
    language: 'ecomap',
    notes:
      'A person or household among the systems in their life. Links are `===` (strong), `---` (ordinary), `- -` (tenuous), `~~~` (stressful) or `-/-` (broken), with `<` or `>` at an end for the flow of energy. A genogram indented under `center:` is drawn inside it.',
    example: `ecomap
center: client [label: "Client", age: 46]
mother [category: family]
office [label: "Town hall", category: work]
client <===> mother "daily calls"
client ~~~> office`,
  },
  {
    topic: 'sld',
    language: 'sld',
    notes:
      'An electrical single-line diagram, banded by voltage. A device is `id = type [label:, rating:, voltage:]`, where the type is `utility`, `generator`, `transformer`, `bus`, `breaker`, `fuse`, `switch`, `motor`, `load`, `battery`, `solar`, `inverter`, `meter`, `ats` or `ups`. Connect in the direction of the power; `A -- Q -- B` couples two buses.',
    example: `sld "Workshop"
grid = utility [voltage: 11 kV]
T1 = transformer [rating: 400 kVA, voltage: 11 kV/400 V]
main = bus
Q1 = breaker [rating: 100 A]
M1 = motor [label: "Compressor"]
grid -> T1 -> main -> Q1 -> M1 [cable: "4×25 mm²"]`,
  },
];
