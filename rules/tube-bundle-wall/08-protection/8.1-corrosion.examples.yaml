format: 1
from: ../example-design.yaml
subject: A
given:
  A: {type: corrosion-protection, corrosivity: C4, designedFor: C4, outdoor: true, rustGrade: C, cleaning: Sa2.5, roughnessStated: true, method: coating,
    primer: organic-zinc, zincContent: 70, intermediate: epoxy-mica, topCoat: false}
  W1: {corrosionProtection: A, exterior: true, insulated: true, wetRoom: bathroom, wetMortar: 30, waterproofed: true, upstand: 100, earthContact: true, casing: 100,
    plinth: mortar, plinthHeight: 150, plinthThickness: 30}
examples:
  - name: 8.1.3 a sound scheme
    expect: {8.1.3: pass, 8.1.5: pass, 8.1.5/roughness: pass, 8.1.6/class: pass, 8.1.7/intermediate: pass, 8.1.6: pass, 8.1.7/zinc: pass 1, W1: {8.1.3/described: none}}
  - name: 8.1.3 a poor scheme
    given: {rustGrade: D, cleaning: Sa2, roughnessStated: false, designedFor: C3, intermediate: other, zincContent: 60}
    expect: {8.1.3: fail, 8.1.5: fail, 8.1.5/roughness: fail, 8.1.6/class: fail, 8.1.7/intermediate: fail, 8.1.7/zinc: fail 1.1667}
  - name: 8.1.3 a wall with no scheme
    given: {W1: {corrosionProtection: null}}
    expect: {W1: {8.1.3/described: needs-data}}
  - name: 8.1.4 C1 is designed as C2
    given: {corrosivity: C1, designedFor: C1}
    expect: {exposure: C2, 8.1.6/class: fail E41, 8.1.7/zinc: not-applicable}
  - name: 8.1.4 by the mass loss
    given: {corrosivity: null, massLoss: 400}
    expect: {exposure: C3}
  - name: 8.1.4 a thickness loss above the stated class
    given: {corrosivity: C2, thicknessLoss: 51}
    expect: {exposure: C4}
  - name: 8.1.4 above C4
    given: {massLoss: 651}
    expect: {8.1.6/class: outside-scope}
  - name: 8.1.4 nothing is said of the environment
    given: {corrosivity: null}
    expect: {8.1.6/class: needs-data}
  - name: 8.1.6 no protection in class C2
    given: {method: none, corrosivity: C2}
    expect: {8.1.2/protected: fail shall, 8.1.6: fail should, 8.1.6/protected: none}
  - name: 8.1.6 no protection in class C1
    given: {method: none, corrosivity: C1}
    expect: {8.1.2/protected: pass, 8.1.6/protected: fail should, 8.1.6: fail should}
  - name: 8.1.6 a coating in class C1
    given: {corrosivity: C1}
    expect: {8.1.6/protected: pass}
  - name: 8.1.6 weathering steel
    given: {method: weathering-steel}
    expect: {8.1.6: fail should, 8.1.7/intermediate: not-applicable}
  - name: 8.1.8 a wall on its limits
    expect: {W1: {8.1.8/mortar: pass 1, 8.1.8/upstand: pass 1, 8.1.12: pass 1, 8.1.13/height: pass 1, 8.1.13/mortar: pass 1, 8.1.8/waterproof: pass, 8.1.9/outdoor: pass,
      8.1.9/top-coat: pass, 8.1.13/encased: pass}}
  - name: 8.1.8 a wall beyond them
    given: {outdoor: false, topCoat: true, W1: {wetMortar: 25, waterproofed: false, upstand: 90, casing: 90, plinthHeight: 140, plinthThickness: 25}}
    expect: {W1: {8.1.8/mortar: fail, 8.1.8/upstand: fail, 8.1.12: fail, 8.1.13/height: fail, 8.1.13/mortar: fail, 8.1.8/waterproof: fail, 8.1.9/outdoor: fail, 8.1.9/top-coat: fail}}
  - name: 8.1.8 a kitchen in an upper storey
    given: {W1: {wetRoom: kitchen, storey: 2}}
    expect: {W1: {8.1.8/mortar: pass, 8.1.8/upstand: not-applicable, 8.1.13/encased: not-applicable}}
  - name: 8.1.9 a top coat under fire protection
    given: {topCoat: true, P: {type: fire-protection, material: coating}, W1: {insulated: false, fireProtection: P}}
    expect: {W1: {8.1.9/top-coat: fail}}
  - name: 8.1.13 no casing
    given: {W1: {plinth: none}}
    expect: {W1: {8.1.13/encased: fail, 8.1.13/height: not-applicable}}
  - name: 8.1.7 the zinc is due above class C4 too
    given: {corrosivity: C5, zincContent: 60}
    expect: {8.1.7/zinc: fail 1.1667}
  - name: 8.1.8 mortar and a casing show a question that the design has not answered
    given: {W1: {wetRoom: null, upstand: null, earthContact: null}}
    expect: {W1: {8.1.8/mortar: needs-data wall.wetRoom, 8.1.12: needs-data wall.earthContact}}
  - name: 8.1.8 and so does an upstand
    given: {W1: {wetRoom: null, wetMortar: null}}
    expect: {W1: {8.1.8/upstand: needs-data wall.wetRoom}}
  - name: 8.1.12 a casing, once chosen, has a least thickness
    given: {W1: {casing: 50}}
    expect: {W1: {8.1.12/cased: pass, 8.1.12: fail 2 shall}}
  - name: 8.1.12 but is optional
    given: {W1: {casing: 0}}
    expect: {W1: {8.1.12/cased: fail may, 8.1.12: not-applicable}}
