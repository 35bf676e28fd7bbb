format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.1.3 large chamber has studs, met
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 2, studSpacing: 400}]}
    expect: {W1/big: {7.1.3/studs: pass}}
  - name: 7.1.3 large chamber has studs, not met
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 0, studSpacing: 400}]}
    expect: {W1/big: {7.1.3/studs: fail}}
  - name: 7.1.3 columns of studs, on the limit
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 2, studSpacing: 400}]}
    expect: {W1/big: {7.1.3/columns: pass 1}}
  - name: 7.1.3 columns of studs, beyond the limit
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 1, studSpacing: 400}]}
    expect: {W1/big: {7.1.3/columns: fail}}
  - name: 7.1.3 spacing of the studs, on the limit
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 2, studSpacing: 400}]}
    expect: {W1/big: {7.1.3/spacing: pass 1}}
  - name: 7.1.3 spacing of the studs, beyond the limit
    given: {cells: [{id: c, length: 200, repeat: 4}, {id: big, length: 800, studColumns: 2, studSpacing: 408}]}
    expect: {W1/big: {7.1.3/spacing: fail}}
  - name: 7.1.4 the ties of a tied wall (ties), lacks data
    given: {construction: tied}
    expect: {7.1.4/ties: needs-data}
  - name: 7.1.4 spacing of the tie columns, not met
    given: {construction: tied, cells: null, plateThickness: 10, steel: Q235B, ties: {pattern: rectangular, columnSpacing: 610,
      rowSpacing: 200, diameter: 28, rebar: HRB400, fixing: fillet-welded, weldLeg: 20}}
    expect: {W1/ties: {7.1.4/columns: fail}}
  - name: 7.1.4 spacing of the tie rows, not met
    given: {construction: tied, cells: null, plateThickness: 10, steel: Q235B, ties: {pattern: diamond, columnSpacing: 600, rowSpacing: 160,
      diameter: 28, rebar: HRB400, fixing: fillet-welded, weldLeg: 20}}
    expect: {W1/ties: {7.1.4/rows: fail 1.06667, 7.1.4/strength: fail 1.29922}}
  - name: 7.1.4 fixing is as strong as the tie, met
    given: {construction: tied, cells: null, plateThickness: 10, steel: Q235B, ties: {pattern: rectangular, columnSpacing: 600,
      rowSpacing: 200, diameter: 28, rebar: HRB400, fixing: fillet-welded, weldLeg: 20}}
    expect: {W1/ties: {7.1.4/fixing: pass 0.922131}}
  - name: 7.1.4 fixing is as strong as the tie, not met
    given: {construction: tied, cells: null, plateThickness: 10, steel: Q235B, ties: {pattern: rectangular, columnSpacing: 600,
      rowSpacing: 200, diameter: 28, rebar: HRB400, fixing: bolted, weldLeg: 20, fixingResistance: 200}}
    expect: {W1/ties: {7.1.4/fixing: fail}}
  - name: 7.1.4-a rectangular tie pattern exactly on both spacing limits
    given: {construction: tied, cells: null, plateThickness: 10, steel: Q235B, ties: {pattern: rectangular, columnSpacing: 600,
      rowSpacing: 200, diameter: 28, rebar: HRB400, fixing: fillet-welded, weldLeg: 20}}
    pin: {W1/ties: {A_tie: 616 mm2}}
    expect: {W1/ties: {F_tie: 180 kN, 7.1.4/columns: pass 1, 7.1.4/rows: pass 1, 7.1.4/strength: pass 0.81169}}
  - name: 7.1.5 length over thickness of the longest limb, met
    given: {length: 690, cells: null}
    expect: {7.1.5: pass 0.978261}
  - name: 7.1.5-a longest limb exactly 4.5 times its thickness, the limit is strict
    given: {shape: L, cells: null, forces: null, limbs: [{id: web, length: 900, thickness: 200}, {id: flange, length: 600, thickness: 150}]}
    expect: {longest_ratio: 4.5, 7.1.5: fail}
  - name: 7.1.6 least thickness, on the limit
    given: {thickness: 130}
    expect: {7.1.6/least: pass 1}
  - name: 7.1.6 least thickness, beyond the limit
    given: {thickness: 127.4}
    expect: {7.1.6/least: fail}
  - name: 7.1.6 thickness for the height or unsupported length, met
    given: {effectiveLengthY: 6000}
    expect: {7.1.6/height: pass 1}
  - name: 7.1.6 thickness for the height or unsupported length, not met
    given: {effectiveLengthY: 9000, unsupportedLength: 6200}
    expect: {7.1.6/height: fail 1.03333}
  - name: 7.1.6 thickness of a straight wall, met
    given: {F1: {height: 4500}}
    expect: {7.1.6/straight: pass 1}
  - name: 7.1.6-a straight wall in a tall storey
    given: {thickness: 140, F1: {height: 4500}}
    expect: {b_min: 150 mm, 7.1.6/straight: fail 1.0714}
  - name: 7.1.7 every limb of a shaped wall (limbs), lacks data
    given: {shape: L}
    expect: {7.1.7/limbs: needs-data}
  - name: 7.1.7 every limb of a shaped wall (limbs), no finding
    given: {shape: L, forces: null, limbs: [{id: web}, {id: flange}]}
    expect: {7.1.7/limbs: none}
  - name: 7.1.7 every limb of a shaped wall (limbs), no finding (2)
    given: {shape: Z, forces: null, limbs: [{id: web}, {id: left}, {id: right}]}
    expect: {7.1.7/limbs: none}
  - name: 7.1.6 an unsupported length that a limb with no supports belies
    subject: W1
    given: {F1: {height: 6400}, length: 6400, cells: [{id: c, repeat: 32}], unsupportedLength: 1000}
    expect: {7.1.6/height: fail 1.06667 caution}
  - name: 7.1.6 a supported limb is no longer than itself
    subject: W1
    given: {F1: {height: 6400}, supports: [{id: s, at: start, by: Flange, heldByBeams: true}]}
    expect: {7.1.6/height: pass 0.266667}
  - name: 7.1.6 an L whose leg is too short to be a flange
    subject: L/a
    given: {L: {type: wall, storey: F1, shape: L, thickness: 150, limbs: [{id: a, length: 1600}, {id: b, length: 590}]}}
    expect: {7.1.6/straight: pass 0.666667 caution R15, 7.4.2: not-applicable}
  - name: 7.1.6 a leg of four thicknesses
    subject: L/a
    given: {L: {type: wall, storey: F1, shape: L, thickness: 150, limbs: [{id: a, length: 1600}, {id: b, length: 600}]}}
    expect: {7.1.6/straight: not-applicable}
  - name: 7.1.5 the long limb may be the one that is not listed
    subject: W1
    given: {shape: L, length: 600, cells: [{id: c, repeat: 3}]}
    expect: {7.1.5: needs-data}
  - name: 7.1.6 a T with two stubs is a straight wall too
    subject: L/a
    given: {L: {type: wall, storey: F1, shape: T, thickness: 150, limbs: [{id: a, length: 1600}, {id: b, length: 300}, {id: c, length: 300}]}}
    expect: {7.1.6/straight: pass}
  - name: 7.1.6 two long limbs are no straight wall, whatever the shape is called
    subject: L/a
    given: {L: {type: wall, storey: F1, thickness: 150, limbs: [{id: a, length: 1600}, {id: b, length: 900}]}}
    expect: {7.1.6/straight: not-applicable}
  # 1250 mm to the flange's axis is 1400 mm overall, and the flange's 1100 mm is 1250 mm.
  - name: 7.1.5 limbs that are measured to each other's axes
    subject: L
    given: {L: {type: wall, storey: F1, shape: L, thickness: 300, limbs: [
      {id: a, length: 1250, axes: {atEnds: true}, supports: [{id: s, at: start, by: L/b, heldByBeams: true}]},
      {id: b, length: 1100, axes: {atEnds: true}, supports: [{id: s, at: end, by: L/a}]}]}}
    expect: {7.1.5: pass 0.964286, L/a/s: {7.4.1/flange: pass 0.96}}
