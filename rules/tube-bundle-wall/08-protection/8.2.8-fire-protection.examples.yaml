format: 1
from: ../example-design.yaml
subject: W1
given:
  building: {fireClass: 3}
  P: {type: fire-protection, rating: 3, material: cement-mortar, mortarStrength: 5, thickness: 30, meshLayers: 1, meshFixed: true, jointsFilled: true, nailed: true,
    battens: true, ventsEachStorey: true, ventDiameter: 14, ventOffset: 100, ventsPerCell: 1, ventsAlternate: true}
  W1: {fireProtection: P, fireAxialForce: 1750, ambientResistance: 5000, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
examples:
  - name: 8.2.8-a mortar, where stability governs
    expect: {n_f: 0.35, lambda_g: 66.973, t_stability: 64 mm, t_insulation: 22 mm, t_required: 64 mm, 8.2.8/stability: fail 2.1333, 8.2.8/insulation: pass 0.73333, 8.2.1/protected: fail 2.1333}
  - name: 8.2.8-b blocks on a wall of 200 mm
    given: {thickness: 200, effectiveLengthY: 3000, fireAxialForce: 3000, P: {material: aerated-concrete, thickness: 50}}
    expect: {lambda_g: 51.962, t_stability: 28 mm, t_insulation: 0 mm, t_required: 28 mm, 8.2.8/stability: pass 0.56, 8.2.1/protected: pass 0.56}
  - name: 8.2.8-c a load ratio above the table
    given: {fireAxialForce: 3250, P: {material: rock-wool}}
    expect: {lambda_g: 66.973, t_stability: unknown, 8.2.8/stability: outside-scope, 8.2.1/protected: outside-scope}
  - name: 8.2.8 insulation governs a light load
    given: {fireAxialForce: 500, P: {thickness: 20}}
    pin: {lambda_g: 15}
    expect: {t_stability: 11 mm, t_required: 22 mm, 8.2.8/insulation: fail 1.1, P: {8.2.8/GB51249: fail 1.25 should}}
  - name: 8.2.8 the worst cell governs
    given: {thickness: 200, fireAxialForce: 3000, cells: [{id: first, length: 320}, {id: inner, repeat: 6}, {id: last, length: 280}]}
    pin: {lambda_g: 40}
    expect: {t_stability: 58 mm}
  - name: 8.2.8 cells shorter than the wall is thick
    given: {thickness: 250}
    expect: {8.2.8/stability: outside-scope}
  - name: 8.2.8 more than three hours
    given: {P: {rating: 3.1}}
    expect: {8.2.8/stability: outside-scope}
  - name: 8.2.8 weak mortar
    given: {P: {mortarStrength: 2.5}}
    expect: {8.2.8/stability: outside-scope}
  - name: 8.2.8 the least mortar
    given: {P: {thickness: 25}}
    expect: {P: {8.2.8/GB51249: pass 1}}
  - name: 8.2.9-a exactly the coating needed
    given: {thickness: 130, length: 1872, cells: [{id: first, length: 208}, {id: inner, length: 208}, {id: last, length: 208}], fireAxialForce: 2000,
      P: {material: coating, rating: 2.5, thickness: 11}}
    expect: {lambda_g: 77.276, t_stability: 11 mm, t_insulation: 8 mm, t_required: 11 mm, 8.2.9/stability: pass 1, 8.2.9/insulation: pass 0.72727, P: {8.2.9/GB51249: pass 0.90909}}
  - name: 8.2.9 two hours
    like: 8.2.9-a
    given: {P: {rating: 2, thickness: 5}}
    expect: {8.2.9/stability: fail 1.6, 8.2.9/insulation: fail 1.2, P: {8.2.9/GB51249: fail 2}}
  - name: 8.2.9 the next longer rating
    like: 8.2.9-a
    given: {P: {rating: 2.1}}
    expect: {t_stability: 11 mm}
  - name: 8.2.9 and the next
    like: 8.2.9-a
    given: {P: {rating: 2.6}}
    expect: {t_stability: 13 mm, t_insulation: 9 mm}
  - name: 8.2.9 more than three hours
    like: 8.2.9-a
    given: {P: {rating: 3.1}}
    expect: {8.2.9/stability: outside-scope}
  - name: 8.2.9 the worst cell governs
    given: {thickness: 200, fireAxialForce: 3000, cells: [{id: first, length: 320}, {id: inner, repeat: 6}, {id: last, length: 280}], P: {material: coating}}
    pin: {lambda_g: 40}
    expect: {t_stability: 16 mm, t_insulation: 0 mm}
  - name: 8.2.9 an intumescent coating
    given: {P: {material: intumescent}}
    expect: {8.2.9/stability: outside-scope E56, 8.2.1/protected: outside-scope}
  - name: 8.2.10 one layer of mesh
    given: {P: {thickness: 37}}
    expect: {P: {8.2.10/mesh: pass 1, 8.2.10/mesh-fixed: pass}}
  - name: 8.2.10 a thicker coat needs two
    given: {P: {thickness: 38, meshFixed: false}}
    expect: {P: {8.2.10/mesh: fail 2, 8.2.10/mesh-fixed: fail}}
  - name: 8.2.10 blocks
    given: {P: {material: aerated-concrete}}
    expect: {P: {8.2.10/joints: pass, 8.2.10/nails: pass}}
  - name: 8.2.10 loose blocks
    given: {P: {material: aerated-concrete, jointsFilled: false, nailed: false}}
    expect: {P: {8.2.10/joints: fail, 8.2.10/nails: fail}}
  - name: 8.2.10 rock wool
    given: {P: {material: rock-wool}}
    expect: {t_stability: 7 mm, t_insulation: 4 mm, P: {8.2.10/battens: pass}}
  - name: 8.2.10 loose rock wool
    given: {P: {material: rock-wool, battens: false}}
    expect: {P: {8.2.10/battens: fail should}}
  - name: 8.3.11 vents on their limits
    given: {1: {height: 6100}, extraVentRows: 1, ventSpacing: 6000, F: {type: wall-base, storey: 1, wall: W1, ventHeight: 250}}
    expect: {8.3.11/extra: pass 1, 8.3.11/spacing: pass 1, F: {8.3.11/base: pass 1}, P: {8.3.11/each-storey: pass, 8.3.11/offset: pass, 8.3.11/alternate: pass,
      8.3.11/diameter: pass 1, 8.3.11/each-cell: pass 1}}
  - name: 8.3.11 vents beyond them
    given: {1: {height: 6500}, extraVentRows: 0, ventSpacing: 6200, F: {type: wall-base, storey: 1, wall: W1, ventHeight: 300}, P: {ventsEachStorey: false,
      ventDiameter: 12, ventOffset: 200, ventsPerCell: 0.5, ventsAlternate: false}}
    expect: {8.3.11/extra: fail, 8.3.11/spacing: fail, F: {8.3.11/base: fail}, P: {8.3.11/each-storey: fail, 8.3.11/offset: fail, 8.3.11/alternate: fail,
      8.3.11/diameter: fail, 8.3.11/each-cell: fail}}
  - name: 8.3.11 a storey of 6 m
    given: {1: {height: 6000}}
    expect: {8.3.11/extra: not-applicable}
  - name: 8.2.12-plaster 35 mm
    given: {P: {material: gypsum-plaster, thickness: 35}}
    expect: {8.2.1/protected: pass 1 caution, P: {8.2.12: pass 1}, building: {8.2.12/beams: manual}}
  - name: 8.2.12 plaster on a wall more slender than any fire table
    like: 8.2.12-plaster
    given: {effectiveLengthY: 3600}
    expect: {lambda_g: 83.138, 8.2.1/protected: outside-scope}
  - name: 8.2.12 thinner plaster
    like: 8.2.12-plaster
    given: {P: {thickness: 30}}
    expect: {8.2.1/protected: outside-scope, P: {8.2.12: fail should}}
  - name: 8.2.12 plaster beyond its tests
    like: 8.2.12-plaster
    given: {P: {rating: 3.1}}
    expect: {8.2.1/protected: outside-scope}
  - name: 8.2.12 plaster on a heavily loaded wall
    like: 8.2.12-plaster
    given: {fireAxialForce: 4300}
    expect: {8.2.1/protected: outside-scope}
  - name: 8.2.8 too thin a layer is one defect
    expect: {8.2.1/protected: fail, 8.2.8/stability: fail repeated}
  - name: 8.2.8 short cells that make up a fifth of the limb are read as square
    given: {P: {thickness: 80}, cells: [{id: first, length: 120}, {id: inner, length: 120, repeat: 2}, {id: last, length: 240, repeat: 5}, {id: end, length: 240}]}
    expect: {W1/first: {proportion: 1}, 8.2.8/stability: pass 0.8 caution E47}
  - name: 8.2.8 more of them are outside the tables
    given: {cells: [{id: first, length: 130}, {id: inner, length: 120, repeat: 2}, {id: last, length: 240, repeat: 5}, {id: end, length: 230}]}
    expect: {8.2.8/stability: outside-scope}
  - name: 8.3.11 one extra row cannot keep a storey of 14.8 m within 6 m
    given: {extraVentRows: 1, ventSpacing: 3000, 1: {height: 14800}}
    expect: {8.3.11/spacing: fail 1.2 caution}
  - name: 8.3.11 a wall through a void needs the extra vents
    given: {effectiveLengthY: 6100, extraVentRows: 0}
    expect: {8.3.11/extra: fail}
