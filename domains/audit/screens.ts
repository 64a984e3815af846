import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    auditEntries: {
      label: { one: { en: 'Change', ru: 'Изменение' }, many: { en: 'Audit log', ru: 'Журнал изменений' } },
      icon: 'history',
      section: 'system',
      order: 150,
      titleField: 'label',
      history: { filter: 'record', revert: 'revert' },
      readOnly: true,
      columns: ['label', 'event', 'actor', 'createdAt'],
      hidden: ['record', 'updatedAt'],
      lookups: { actor: { type: 'users', by: 'id' } },
      labels: {
        label: { en: 'Record', ru: 'Запись' },
        action: { en: 'Action', ru: 'Действие' },
        recordType: { en: 'Record type', ru: 'Тип записи' },
        recordId: { en: 'Record id', ru: 'ID записи' },
        actor: { en: 'By', ru: 'Автор' },
        requestId: { en: 'Request id', ru: 'ID запроса' },
        changes: { en: 'Changes', ru: 'Изменения' },
        createdAt: { en: 'Time', ru: 'Время' },
        since: { en: 'From', ru: 'С' },
        until: { en: 'Until', ru: 'По' },
      },
    },
  },
});
