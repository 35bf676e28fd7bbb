format: 1
from: example-design.yaml
subject: Fire
examples:
  - name: 9.1.1 the fire protection of the walls, no finding
    subject: building
    expect: {9.1.1/described: none}
  - name: 9.1.1 the fire protection of the walls, lacks data
    subject: building
    given: {Fire: {protects: shear-only}}
    expect: {9.1.1/described: needs-data}
  - name: 9.1.1 the fire protection of the walls, no finding (2)
    subject: building
    given: {Fire: {protects: shear-only}, W1: null, P1: {type: restrained-wall, storey: F1, carriesVerticalLoad: false, forces: [{id: C1, V: 1}]}}
    expect: {9.1.1/described: none}
  - name: 9.1.1 the fire protection of the walls, lacks data (2)
    subject: building
    given: {Fire: null, W1: null, P1: {type: restrained-wall, storey: F1, carriesVerticalLoad: false, forces: [{id: C1, V: 1}]}}
    expect: {9.1.1/described: needs-data}
  - name: 9.1.1 fire rating by GB 50016, on the limit
    given: {rating: 3}
    expect: {9.1.1/rating: pass 1}
  - name: 9.1.1 fire rating by GB 50016, beyond the limit
    given: {rating: 2.94}
    expect: {9.1.1/rating: fail}
  - name: 9.1.1 fire rating by GB 50016, on the limit (2)
    given: {protects: shear-only, building: {fireClass: 2, occupancy: industrial}, rating: 1.5}
    expect: {9.1.1/rating: pass 1}
  - name: 9.1.1 fire rating by GB 50016, beyond the limit (2)
    given: {protects: shear-only, building: {fireClass: 2, occupancy: industrial}, rating: 1.47}
    expect: {9.1.1/rating: fail}
  - name: 9.1.1 bearing walls are rated as columns, on the limit
    given: {rating: 3}
    expect: {9.1.1/as-column: pass 1}
  - name: 9.1.1 bearing walls are rated as columns, beyond the limit
    given: {rating: 2.94}
    expect: {9.1.1/as-column: fail}
  - name: 9.1.2 fire resistance reaches the rating, on the limit
    given: {resistance: 3}
    expect: {9.1.2: pass 1}
  - name: 9.1.2 fire resistance reaches the rating, beyond the limit
    given: {resistance: 2.94}
    expect: {9.1.2: fail}
  - name: 9.1.2 fire resistance reaches the rating, not met
    given: {method: none, resistance: 0.25}
    expect: {9.1.2: fail}
  - name: 9.1.4 coating at bolted joints, on the limit
    given: {thicknessAtBolts: 25}
    expect: {9.1.4: pass 1}
  - name: 9.1.4 coating at bolted joints, beyond the limit
    given: {thicknessAtBolts: 24.5}
    expect: {9.1.4: fail}
  - name: 9.1.5 thickness of the coating, on the limit
    given: {thickness: 10}
    expect: {9.1.5/coating: pass 1}
  - name: 9.1.5 thickness of the coating, beyond the limit
    given: {thickness: 9.8}
    expect: {9.1.5/coating: fail}
  - name: 9.1.5 thick coating has a mesh, met
    given: {mesh: true}
    expect: {9.1.5/coating-mesh: pass}
  - name: 9.1.5 thick coating has a mesh, not met
    given: {mesh: false}
    expect: {9.1.5/coating-mesh: fail}
  - name: 9.1.5 size of the mesh, on the limit
    given: {meshSize: 20}
    expect: {9.1.5/mesh-size: pass 1}
  - name: 9.1.5 size of the mesh, beyond the limit
    given: {meshSize: 20.4}
    expect: {9.1.5/mesh-size: fail}
  - name: 9.1.5 diameter of the mesh wire, on the limit
    given: {meshWire: 1}
    expect: {9.1.5/mesh-wire: pass 1}
  - name: 9.1.5 diameter of the mesh wire, beyond the limit
    given: {meshWire: 0.98}
    expect: {9.1.5/mesh-wire: fail}
  - name: 9.1.5 casing is C20 or stronger, met
    given: {method: concrete, concrete: C20}
    expect: {9.1.5/concrete: pass}
  - name: 9.1.5 casing is C20 or stronger, not met
    given: {method: concrete, concrete: C15}
    expect: {9.1.5/concrete: fail}
  - name: 9.1.5 mortar has a mesh, met
    given: {method: mortar, mesh: true}
    expect: {9.1.5/mortar-mesh: pass}
  - name: 9.1.5 mortar has a mesh, not met
    given: {method: mortar, mesh: false}
    expect: {9.1.5/mortar-mesh: fail}
  - name: 9.1.5 strength of the mortar, on the limit
    given: {method: mortar, mortarStrength: 5}
    expect: {9.1.5/mortar-strength: pass 1}
  - name: 9.1.5 strength of the mortar, beyond the limit
    given: {method: mortar, mortarStrength: 4.9}
    expect: {9.1.5/mortar-strength: fail}
  - name: 9.1.5 thickness of the mortar, on the limit
    given: {method: mortar, thickness: 25}
    expect: {9.1.5/mortar: pass 1}
  - name: 9.1.5 thickness of the mortar, beyond the limit
    given: {method: mortar, thickness: 24.5}
    expect: {9.1.5/mortar: fail}
  - name: 9.1.5 steel has a bonding agent, met
    given: {method: blocks, primed: true}
    expect: {9.1.5/primed: pass}
  - name: 9.1.5 steel has a bonding agent, not met
    given: {method: blocks, primed: false}
    expect: {9.1.5/primed: fail}
  - name: 9.1.5 joints of the blocks are filled, met
    given: {method: blocks, jointsFilled: true}
    expect: {9.1.5/joints: pass}
  - name: 9.1.5 joints of the blocks are filled, not met
    given: {method: blocks, jointsFilled: false}
    expect: {9.1.5/joints: fail}
  - name: 9.1.5 rock wool is held in place, met
    given: {method: rock-wool, fixed: true}
    expect: {9.1.5/rock-wool: pass}
  - name: 9.1.5 rock wool is held in place, not met
    given: {method: rock-wool, fixed: false}
    expect: {9.1.5/rock-wool: fail}
  - name: 9.1.6 storey has vents, on the limit
    subject: W1
    given: {vents: {rows: 1}}
    expect: {W1/vents: {9.1.6/rows: pass 1}}
  - name: 9.1.6 storey has vents, beyond the limit
    subject: W1
    given: {vents: {rows: 0}}
    expect: {W1/vents: {9.1.6/rows: fail}}
  - name: 9.1.6 least diameter of the vents, on the limit
    subject: W1
    given: {vents: {diameter: 12}}
    expect: {W1/vents: {9.1.6/least-diameter: pass 1}}
  - name: 9.1.6 least diameter of the vents, beyond the limit
    subject: W1
    given: {vents: {diameter: 11.76}}
    expect: {W1/vents: {9.1.6/least-diameter: fail}}
  - name: 9.1.6 greatest diameter of the vents, on the limit
    subject: W1
    given: {vents: {diameter: 15}}
    expect: {W1/vents: {9.1.6/greatest-diameter: pass 1}}
  - name: 9.1.6 greatest diameter of the vents, beyond the limit
    subject: W1
    given: {vents: {diameter: 15.3}}
    expect: {W1/vents: {9.1.6/greatest-diameter: fail}}
  - name: 9.1.6 each chamber has a vent, met
    subject: W1
    given: {vents: {perRow: 8}}
    expect: {W1/vents: {9.1.6/each-chamber: pass 1}}
  - name: 9.1.6 each chamber has a vent, not met
    subject: W1
    given: {vents: {perRow: 7}}
    expect: {W1/vents: {9.1.6/each-chamber: fail}}
  - name: 9.1.6 height of the vents above the base, on the limit
    subject: W1
    given: {vents: {aboveBase: 250}}
    expect: {W1/vents: {9.1.6/at-base: pass 1}}
  - name: 9.1.6 height of the vents above the base, beyond the limit
    subject: W1
    given: {vents: {aboveBase: 255}}
    expect: {W1/vents: {9.1.6/at-base: fail}}
  - name: 9.1.6 height of the vents above the beam, on the limit
    subject: W1
    given: {storey: F2, vents: {aboveBeam: 250}}
    expect: {W1/vents: {9.1.6/above-beam: pass 1}}
  - name: 9.1.6 height of the vents above the beam, beyond the limit
    subject: W1
    given: {storey: F2, vents: {aboveBeam: 245}}
    expect: {W1/vents: {9.1.6/above-beam: fail}}
  - name: 9.1.6 tall storey has more vents, on the limit
    subject: W1
    given: {F1: {height: 6100}, vents: {rows: 2}}
    expect: {W1/vents: {9.1.6/tall-storey: pass 1}}
  - name: 9.1.6 tall storey has more vents, beyond the limit
    subject: W1
    given: {F1: {height: 6100}, vents: {rows: 1}}
    expect: {W1/vents: {9.1.6/tall-storey: fail}}
  - name: 9.1.6 spacing of the vents up the wall, on the limit
    subject: W1
    given: {F1: {height: 6100}, vents: {rows: 2, spacing: 6000}}
    expect: {W1/vents: {9.1.6/spacing: pass 1}}
  - name: 9.1.6 spacing of the vents up the wall, beyond the limit
    subject: W1
    given: {F1: {height: 6100}, vents: {spacing: 6120}}
    expect: {W1/vents: {9.1.6/spacing: fail}}
  - name: 9.1.6 two rows cannot be 6 m apart up a storey of 14 m
    subject: W1
    given: {F1: {height: 14000}, vents: {rows: 2, spacing: 6000}}
    expect: {W1/vents: {9.1.6/spacing: fail 1.16667 caution}}
  - name: 9.1.6 a wall with a base has its vents at the foot
    subject: W1
    given: {storey: F2, vents: {aboveBase: 300}, B: {type: wall-base, wall: W1, kind: other}}
    expect: {W1/vents: {9.1.6/at-base: fail 1.2, 9.1.6/above-beam: not-applicable}}
