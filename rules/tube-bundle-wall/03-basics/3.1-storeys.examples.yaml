format: 1
from: ../example-design.yaml
examples:
  - name: 3.1.1 what the system shows to exist cannot be declared away
    design: {none: [column, core]}
    given: {system: frame-core}
    expect: {3.1.1/columns: needs-data, 3.1.1/core: needs-data}
  - name: 3.1.1 nor can the walls
    design: {none: [wall]}
    given: {W1: null}
    expect: {3.1.1/walls: needs-data}
  - name: 3.1.1 a column and a core are enough
    given: {system: frame-core, Z: {type: column, storey: 1}, K: {type: core}}
    expect: {3.1.1/columns: none, 3.1.1/core: none}
  # Three storeys give 8.7 m of the 10.5 m. No storey fits into the rest, which is the step down to the ground.
  - name: 3.1.3 the ground lies part of the way down the basement
    given: {height: 10.5 m, 1: {basement: true}, 4: {floor: precast, floorTied: true}}
    expect: {3.1.3/storeys: none, 4: {3.1.5/special: fail}}
  - name: 3.1.3 a height far below the storeys is raised
    given: {height: 60 m, intensity: 9, 1: {height: 45000}, 2: {height: 45000}, 5: {type: storey, height: 2900}}
    expect: {3.1.3: fail 1.125 caution}
  - name: 3.1.3 within half the table it does not matter whether beams are pinned
    given: {height: 90 m, pinnedBeams: null}
    expect: {3.1.3: pass 1}
  - name: 3.1.3 above half it does
    given: {height: 91 m, pinnedBeams: null}
    expect: {3.1.3: needs-data building.pinnedBeams}
  - name: 3.1.3 pinned beams and too high are one defect
    given: {height: 96 m, pinnedBeams: true}
    expect: {3.1.3: fail, 4.1.6/height: fail repeated}
  - name: 3.1.3 the ratios overrule a claim of regularity
    given: {irregularPlan: false, irregularElevation: false, 1: {displacementRatio: 1.3, shearCapacityRatio: 0.7}}
    expect: {3.1.3/irregular: manual caution}
  - name: 3.1.3 an elevation fills in for storeys that are not listed
    given: {2: {elevation: 30 m}, 3: {elevation: 5.695 m}, 4: {elevation: 8.605 m}}
    expect: {2: {z_base: 30 m, zone: above}, 3: {z_base: 5.8 m}, 4: {z_base: 8.605 m}}
  - name: 3.1.3 but cannot lift a storey of a complete list
    given: {height: 11.6 m, 1: {elevation: 30 m}, 2: {elevation: 2.995 m}, 3: {elevation: 5.905 m}}
    expect: {1: {z_base: 0 m, zone: bottom}, 2: {z_base: 2.995 m}, 3: {z_base: 5.8 m}}
  - name: 3.1.4 a special floor may be a podium that the design has not sized
    given: {width: 12 m, 2: {specialFloor: true}}
    expect: {3.1.4: needs-data building.podiumHeight}
  - name: 3.1.4 which a stocky building need not say
    given: {width: 13 m, 2: {specialFloor: true}}
    expect: {3.1.4: pass 0.95604}
  - name: 3.1.5 truss deck is a cast slab at the roof
    given: {height: 11.9 m, 4: {floor: truss-deck}}
    expect: {4: {3.1.5/special: pass caution}}
  - name: 3.1.5 the roof is the main one, and not that of a stair head
    given: {height: 9 m, 3: {floor: cast-in-place}, 4: {floor: light, floorTied: true}}
    expect: {3: {3.1.5/special: pass no-caution}, 4: {3.1.5/special: not-applicable, 3.1.5/precast: pass}}
  - name: 3.1.5 a floor under a transferred wall is special whatever it says
    given: {W1: {storey: 3, standsOn: transfer}, 2: {floor: precast, specialFloor: false}}
    expect: {1: {special: false}, 2: {3.1.5/special: fail caution}, 3: {special: false}}
  - name: 3.1.5 so is the roof of the podium
    given: {podiumHeight: 7.3 m, 2: {floor: precast}}
    expect: {1: {special: false}, 2: {3.1.5/special: fail}, 3: {special: false}}
  - name: 3.1.5 a floor more than 1.5 m under the podium's top is not
    given: {podiumHeight: 7.4 m}
    expect: {2: {special: false}}
  - name: 3.1.5 nor one above it
    given: {podiumHeight: 5.695 m}
    expect: {2: {special: false}}
  - name: 3.1.6 the lowest wall stands on no other
    given: {1: {basement: true}, W1: {storey: 2, standsOn: wall}, W2: {type: wall, use: plain, storey: 3, standsOn: wall}}
    expect: {W1: {3.1.6/foundation: needs-data, 7.3.1/described: needs-data}, W2: {3.1.6/foundation: pass}}
  - name: 3.1.6 a stair head is no tenth storey
    design: {storeys: [{id: 5..10, height: 2900}]}
    given: {height: 26.4 m, occupancy: residential}
    expect: {3.1.6/basement: not-applicable}
