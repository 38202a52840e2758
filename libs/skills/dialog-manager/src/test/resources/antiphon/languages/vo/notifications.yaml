generic:
  wording: "Zuna {{skillName}}."
