format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.1.2 three cells
    given: {length: 2399, cells: [{id: a, length: 800, stiffened: true}, {id: b, length: 800, stiffened: false}, {id: c, length: 799}]}
    expect: {W1/a: {6.1.2: pass}, W1/b: {6.1.2: fail}, W1/c: {6.1.2: not-applicable}}
  - name: 6.1.3-a four thicknesses is not more than four
    given: {shape: L, forces: null, limbs: [{id: a, length: 600}, {id: b, length: 450}]}
    expect: {6.1.3: fail 1, 6.1.3/limbs: none}
  - name: 6.1.3 a longer limb
    like: 6.1.3-a
    given: {W1/a: {length: 620}}
    expect: {6.1.3: pass 0.96774}
  - name: 6.1.3 an I has three limbs
    like: 6.1.3-a
    given: {shape: I}
    expect: {6.1.3/limbs: needs-data}
  - name: 6.1.4-a on both minima
    given: {shape: L, thickness: 130, unsupportedLength: 1600, 1: {height: 3900}}
    expect: {6.1.4/storey-height: pass 1, 6.1.4/unsupported-length: pass 0.41026, 6.1.4/least: pass 1, 6.1.4/most: pass 0.26, 6.1.4/straight: none}
  - name: 6.1.4 an open shape decides neither least thickness
    like: 6.1.4-a
    given: {shape: null}
    expect: {6.1.4/storey-height: pass 1, 6.1.4/least: needs-data, 6.1.4/straight: needs-data, 6.1.3: needs-data}
  - name: 6.1.4 too thin
    like: 6.1.4-a
    given: {thickness: 120, unsupportedLength: null, length: 3900}
    expect: {6.1.4/storey-height: fail, 6.1.4/unsupported-length: fail assumed, 6.1.4/least: fail}
  - name: 6.1.4 too thick
    like: 6.1.4-a
    given: {thickness: 520}
    expect: {6.1.4/most: fail}
  - name: 6.1.4 a straight wall
    expect: {6.1.4/straight: pass 1, 6.1.4/least: none}
  - name: 6.1.4 a thin straight wall
    given: {thickness: 140}
    expect: {6.1.4/straight: fail should}
  - name: 6.1.4 a wall through a void of two storeys
    given: {effectiveLengthY: 5800}
    expect: {6.1.4/storey-height: fail 1.2889}
  - name: 6.1.4 a leg too short to be a flange leaves a straight wall
    given: {shape: L, forces: null, thickness: 130, limbs: [{id: a, supports: [{at: start, by: b}]}, {id: b, length: 260, supports: [{at: start, by: a}]}]}
    expect: {W1/a: {edges: 2, 6.1.4/straight: fail 1.1538 should}, W1/b: {6.1.4/straight: none}}
  - name: 6.1.4 a wall that is called straight but has a flange is a shaped one
    given: {thickness: 120, supports: [{at: start, by: W2}], W2: {type: wall, use: plain, storey: 1}}
    expect: {6.1.4/least: fail 1.0833 shall}
  - name: 6.1.4 with no support the whole limb is unsupported
    given: {length: 6000, unsupportedLength: 1000}
    expect: {6.1.4/unsupported-length: fail 1.3333 caution}
  - name: 6.1.4 a shaped wall that lists none may have a flange within each end
    given: {shape: L, length: 6000, unsupportedLength: 1000}
    expect: {6.1.4/unsupported-length: fail 1.2667 caution}
  - name: 6.1.4-inner a long limb with a cross wall is asked where that lies
    given: {length: 4600, supports: [{at: inner, by: W2}], W2: {type: wall, use: plain, storey: 1}}
    expect: {6.1.4/unsupported-length: needs-data wall.unsupportedLength}
  - name: 6.1.4 unless the whole length passes
    like: 6.1.4-inner
    given: {length: 4500}
    expect: {6.1.4/unsupported-length: pass 1}
  - name: 6.1.4 or half of it fails
    like: 6.1.4-inner
    given: {length: 9600}
    expect: {6.1.4/unsupported-length: fail 1.05}
  - name: 6.1.3 limbs that run to each other's axes are half a wall longer
    given: {shape: L, forces: null, limbs: [{id: a, length: 600, axes: {atEnds: true}, supports: [{at: start, by: b}]}, {id: b, length: 525, axes: {atEnds: true}, supports: [{at: start, by: a}]}]}
    expect: {6.1.3: pass 0.88889, W1/a: {edges: 3}}
  - name: 6.1.4 a long straight wall is unsupported over its whole length
    given: {length: 4800}
    expect: {6.1.4/unsupported-length: fail 1.0667 assumed}
