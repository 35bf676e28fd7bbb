format: 1
from: ../example-design.yaml
examples:
  - name: 3.1.1 a wall structure
    expect: {3.1.1/system: none, 3.1.1/walls: none, 3.1.1/frame: none, 3.1.1/joints: needs-data, 3.1.2: manual, 3.1.3: manual}
  - name: 3.1.1 a frame is described
    given: {system: frame-wall}
    expect: {3.1.1/frame: needs-data}
  - name: 3.1.1 another system
    given: {system: other}
    expect: {3.1.1/system: outside-scope, 4.1.5: outside-scope}
  - name: 3.1.1 storeys that just reach the height
    given: {height: 10.5 m}
    expect: {3.1.1/storeys: none, 1: {3.1.1/storey-walls: none}, 3: {3.1.1/storey-walls: needs-data, z_storey: 6 m}}
  - name: 3.1.1 storeys that do not
    given: {height: 10.6 m}
    expect: {3.1.1/storeys: needs-data}
  - name: 3.1.1 no walls are needed above the roof
    given: {height: 7.5 m}
    expect: {3: {3.1.1/storey-walls: none}}
  - name: 3.1.1-L two limbs
    given: {W1: {shape: L, forces: null, limbs: [{id: p}, {id: q}]}}
    expect: {W1: {3.1.1/limbs: none}}
  - name: 3.1.1 an I has three
    like: 3.1.1-L
    given: {W1: {shape: I}}
    expect: {W1: {3.1.1/limbs: needs-data}}
  - name: 3.1.1 and these will do
    given: {W1: {shape: I, forces: null, limbs: [{id: p}, {id: q}, {id: r}]}}
    expect: {W1: {3.1.1/limbs: none}}
  # The two storeys above ground make 6 m. The other 1.8 m is the part of the basement that stands out of the ground.
  - name: 3.1.1-sunk a basement that is partly above ground
    given: {height: 7.8 m, 1: {basement: true}}
    expect: {3.1.1/storeys: none, 2: {top_main_storey: false}, 3: {top_main_storey: true}}
  - name: 3.1.1 a whole storey would fit into the gap
    like: 3.1.1-sunk
    given: {height: 9 m}
    expect: {3.1.1/storeys: needs-data, 3: {top_main_storey: false}}
  - name: 3.1.1 a stair head over a partly sunk basement
    design: {storeys: [{id: 4, height: 3000}]}
    given: {height: 7.8 m, 1: {basement: true}}
    expect: {3: {top_main_storey: true}, 4: {on_roof: true, 3.1.1/storey-walls: none}}
  - name: 3.1.1 a storey within the height is no roof structure
    given: {height: 9 m, 3: {aboveRoof: true}}
    expect: {3: {on_roof: false, 3.1.1/storey-walls: needs-data}}
  - name: 3.1.1 the system shows what cannot be declared absent
    design: {none: [wall, frame-member, joint]}
    given: {system: frame-wall, W1: null}
    expect: {3.1.1/walls: needs-data, 3.1.1/frame: needs-data, 3.1.1/joints: needs-data}
  - name: 3.1.1 walls alone may have no joints
    design: {none: [joint]}
    expect: {3.1.1/joints: none}
  - name: 3.1.1 a frame member has joints
    design: {none: [joint]}
    given: {F1: {type: frame-member}}
    expect: {3.1.1/joints: needs-data}
  - name: 3.1.1 a frame with its joint
    given: {system: frame-wall, F1: {type: frame-member}, J1: {type: joint}}
    expect: {3.1.1/frame: none, 3.1.1/joints: none}
  - name: 3.1.1-tenth a frame with a tenth of the overturning
    given: {overturningX: 1000, frameOverturningX: 100, overturningY: 1000, frameOverturningY: 100, frameGrade: 4}
    expect: {3.4.2/frame: not-applicable}
  - name: 3.1.1 a frame with more has a grade
    like: 3.1.1-tenth
    given: {frameOverturningY: 101}
    expect: {3.4.2/frame: fail caution}
  - name: 3.1.2 torsion on the limit
    given: {1: {torsionRatio: 1.5}}
    expect: {1: {3.1.2/torsion: pass 1}}
  - name: 3.1.2-eased a drift of 40 % of its limit allows 1.6
    given: {1: {torsionRatio: 1.6, seismicDrift: 1/750}}
    expect: {1: {3.1.2/torsion: pass 1, 3.4.1/torsion: fail should}}
  - name: 3.1.2 a larger drift does not
    like: 3.1.2-eased
    given: {1: {seismicDrift: 1/740}}
    expect: {1: {3.1.2/torsion: fail 1.06667 shall, 3.4.1/torsion: fail repeated}}
  - name: 3.1.2 no drift excuses more than 1.6
    given: {1: {torsionRatio: 1.65}}
    expect: {1: {3.1.2/torsion: fail 1.1}}
  - name: 3.1.2 a low building
    given: {height: 9 m, 1: {torsionRatio: 1.65}}
    expect: {1: {3.1.2/torsion: none, 3.4.1/torsion: fail should}}
