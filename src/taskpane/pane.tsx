import { Button, Caption1, FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Language } from "../core/text";
import { defaultBasis } from "../firm/firm";
import type { BasisSpec } from "../functions/call";
import { NAMESPACE } from "../functions/namespace";
import { VERSION } from "../functions/version";
import type { Workbook } from "../workbook/workbook";
import { PaneContext } from "./context";
import { chosenLanguage, rememberLanguage, storeBasis, storedBasis } from "./preferences";
import { useStyles } from "./styles";
import { Tabs } from "./tabs";
import { useFirm } from "./use-firm";
import { VIEWS, type ViewName } from "./views";

export function Pane({
  workbook,
  dark,
  language: initial,
}: {
  workbook: Workbook;
  language: Language;
  dark: boolean;
}): ReactElement {
  const styles = useStyles();
  const firm = useFirm();
  const [chosen, setLanguage] = useState(chosenLanguage);
  const language = chosen ?? firm.profile?.language ?? initial;
  const [view, setView] = useState<ViewName>("sheets");
  const [saved, setBasis] = useState(() => storedBasis(workbook));
  const basis = saved ?? (firm.profile && defaultBasis(firm.profile));
  const other = language === "en" ? "es" : "en";
  const { View } = VIEWS[view];

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  async function saveBasis(spec: BasisSpec): Promise<void> {
    await storeBasis(workbook, spec);
    setBasis(spec);
  }

  function switchLanguage(): void {
    rememberLanguage(other);
    setLanguage(other);
  }

  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme} className={styles.pane}>
      <PaneContext.Provider value={{ workbook, language, basis, firm, saveBasis }}>
        <Tabs view={view} onChoose={setView} />
        <main key={view} className={styles.view}>
          <View />
        </main>
        <footer className={styles.footer}>
          <Caption1 className={styles.muted}>
            {NAMESPACE} {VERSION}
          </Caption1>
          <Button size="small" appearance="subtle" lang={other} onClick={switchLanguage}>
            {other === "es" ? "Español" : "English"}
          </Button>
        </footer>
      </PaneContext.Provider>
    </FluentProvider>
  );
}
