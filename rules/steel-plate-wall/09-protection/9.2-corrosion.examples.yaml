format: 1
from: example-design.yaml
subject: Paint
examples:
  - name: 9.2.1 the corrosion protection, lacks data
    subject: building
    given: {Paint: null}
    expect: {9.2.1/described: needs-data}
  - name: 9.2.1 the corrosion protection in the basement, lacks data
    subject: building
    given: {F1: {basement: true}}
    expect: {9.2.1/basement: needs-data}
  - name: 9.2.1 the corrosion protection in bathrooms and kitchens, lacks data
    subject: building
    expect: {9.2.1/wet-rooms: needs-data}
  - name: 9.2.1 no steel of rust grade D, met
    given: {rustGrade: C}
    expect: {9.2.1/rust: pass}
  - name: 9.2.1 no steel of rust grade D, not met
    given: {rustGrade: D}
    expect: {9.2.1/rust: fail}
  - name: 9.2.1 surface is blasted to Sa 2½, met
    given: {preparation: Sa2.5}
    expect: {9.2.1/blasting: pass}
  - name: 9.2.1 surface is blasted to Sa 2½, not met
    given: {preparation: Sa2}
    expect: {9.2.1/blasting: fail}
  - name: 9.2.1 places that cannot be blasted reach St 3, met
    given: {localPreparation: St3}
    expect: {9.2.1/local: pass}
  - name: 9.2.1 places that cannot be blasted reach St 3, met (2)
    given: {localPreparation: Sa2}
    expect: {9.2.1/local: pass}
  - name: 9.2.1 places that cannot be blasted reach St 3, not met
    given: {localPreparation: St2}
    expect: {9.2.1/local: fail}
  - name: 9.2.3 no steel is exposed indoors, met
    given: {exposed: false}
    expect: {9.2.3: pass}
  - name: 9.2.3 no steel is exposed indoors, not met
    given: {exposed: true}
    expect: {9.2.3: fail}
  - name: 9.2.4 top coat is left off only in class C1, under a covering, met
    expect: {9.2.4/conditions: pass}
  - name: 9.2.4 top coat is left off only in class C1, under a covering, not met
    given: {corrosivity: C2}
    expect: {9.2.4/conditions: fail}
  - name: 9.2.4 paint thickness without a top coat, on the limit
    given: {thickness: 140}
    expect: {9.2.4: pass 1}
  - name: 9.2.4 paint thickness without a top coat, beyond the limit
    given: {thickness: 137.2}
    expect: {9.2.4: fail}
  - name: 9.2.5 paint in a basement without a top coat, on the limit
    given: {location: basement, thickness: 200}
    expect: {9.2.5: pass 1}
  - name: 9.2.5 paint in a basement without a top coat, beyond the limit
    given: {location: basement, thickness: 196}
    expect: {9.2.5: fail}
  - name: 9.2.6 mortar on the wall, on the limit
    given: {location: bathroom, casing: mortar, casingThickness: 30}
    expect: {9.2.6/mortar: pass 1}
  - name: 9.2.6 mortar on the wall, beyond the limit
    given: {location: bathroom, casing: mortar, casingThickness: 29.4}
    expect: {9.2.6/mortar: fail}
  - name: 9.2.6 paint in a wet room without a top coat, on the limit
    given: {location: bathroom, casing: mortar, thickness: 200}
    expect: {9.2.6/paint: pass 1}
  - name: 9.2.6 paint in a wet room without a top coat, beyond the limit
    given: {location: bathroom, casing: mortar, thickness: 196}
    expect: {9.2.6/paint: fail}
  - name: 9.2.6 mortar has a waterproof layer, met
    given: {location: bathroom, casing: mortar, waterproofed: true}
    expect: {9.2.6/waterproofing: pass}
  - name: 9.2.6 mortar has a waterproof layer, not met
    given: {location: bathroom, casing: mortar, waterproofed: false}
    expect: {9.2.6/waterproofing: fail}
  - name: 9.2.6 height of the kerb, on the limit
    given: {location: bathroom, casing: mortar, kerbHeight: 150}
    expect: {9.2.6/kerb-height: pass 1}
  - name: 9.2.6 height of the kerb, beyond the limit
    given: {location: bathroom, casing: mortar, kerbHeight: 147}
    expect: {9.2.6/kerb-height: fail}
  - name: 9.2.6 thickness of the kerb, on the limit
    given: {location: bathroom, casing: mortar, kerbThickness: 30}
    expect: {9.2.6/kerb-thickness: pass 1}
  - name: 9.2.6 thickness of the kerb, beyond the limit
    given: {location: bathroom, casing: mortar, kerbThickness: 29.4}
    expect: {9.2.6/kerb-thickness: fail}
  - name: 9.2.6 beams are rendered with waterproof mortar, met
    given: {location: bathroom, casing: mortar, beamsRendered: true}
    expect: {9.2.6/beams: pass}
  - name: 9.2.6 beams are rendered with waterproof mortar, not met
    given: {location: bathroom, casing: mortar, beamsRendered: false}
    expect: {9.2.6/beams: fail}
  - name: 9.2.7 reinforced concrete round buried steel, on the limit
    given: {location: buried, casing: reinforced-concrete, casingThickness: 100}
    expect: {9.2.7: pass 1}
  - name: 9.2.7 reinforced concrete round buried steel, beyond the limit
    given: {location: buried, casing: reinforced-concrete, casingThickness: 98}
    expect: {9.2.7: fail}
  - name: 9.2.8 perimeter steel is cased, met
    given: {location: ground-perimeter, casing: mortar}
    expect: {9.2.8/cased: pass}
  - name: 9.2.8 perimeter steel is cased, not met
    given: {location: ground-perimeter, casing: none}
    expect: {9.2.8/cased: fail}
  - name: 9.2.8 height of the casing above the ground, on the limit
    given: {location: ground-perimeter, casing: mortar, casingAboveGround: 150}
    expect: {9.2.8/height: pass 1}
  - name: 9.2.8 height of the casing above the ground, beyond the limit
    given: {location: ground-perimeter, casing: mortar, casingAboveGround: 147}
    expect: {9.2.8/height: fail}
  - name: 9.2.8 thickness of the mortar, on the limit
    given: {location: ground-perimeter, casing: mortar, casingThickness: 30}
    expect: {9.2.8/mortar: pass 1}
  - name: 9.2.8 thickness of the mortar, beyond the limit
    given: {location: ground-perimeter, casing: mortar, casingThickness: 29.4}
    expect: {9.2.8/mortar: fail}
  - name: 9.2.9 thicker paint or an allowance where upkeep is hard, on the limit
    given: {hardToMaintain: true, corrosionAllowance: false, extraThickness: 20}
    expect: {9.2.9: pass 1}
  - name: 9.2.9 thicker paint or an allowance where upkeep is hard, beyond the limit
    given: {hardToMaintain: true, corrosionAllowance: false, extraThickness: 19.6}
    expect: {9.2.9: fail}
